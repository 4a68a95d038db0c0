#include "studio/ui/common/words.h"

#include <QCoreApplication>

#include "studio/translations/messages.h"

namespace limn::ui {

QString layer_title(const std::string& name) {
  if (name == "background") return QCoreApplication::translate("parts", "The room");
  if (name == "fixtures") return QCoreApplication::translate("parts", "Work area");
  if (name == "interactive") return QCoreApplication::translate("parts", "Things to handle");
  return qt(name).left(1).toUpper() + qt(name).mid(1);
}

QString sentence(const std::string& text) { return translations::sentence(text); }

QString as_tip(const QString& text) {
  return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

}  // namespace limn::ui
