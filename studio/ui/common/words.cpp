#include "studio/ui/common/words.h"

#include "shared/base/text.h"

namespace limn::ui {

QString layer_title(const std::string& name) {
  return content((qt(name).left(1).toUpper() + qt(name).mid(1)).toStdString());
}

QString sentence(const std::string& text) { return content(as_sentence(text)); }

QString as_tip(const QString& text) {
  return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

}  // namespace limn::ui
