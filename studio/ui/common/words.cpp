#include "studio/ui/common/words.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QLocale>

#include "shared/base/text.h"

namespace limn::ui {

QString content(const std::string& text) {
  return text.empty() ? QString() : QCoreApplication::translate("content", text.c_str());
}

QString layer_title(const std::string& name) {
  return content((qt(name).left(1).toUpper() + qt(name).mid(1)).toStdString());
}

QString sentence(const std::string& text) { return content(as_sentence(text)); }

QString minutes_and_seconds(Seconds time) {
  const auto seconds = static_cast<int>(time.count());
  return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

QString day_and_time(const std::string& utc) {
  return QLocale().toString(QDateTime::fromString(qt(utc), Qt::ISODate).toLocalTime(),
                            "d MMM yyyy, HH:mm");
}

QString as_tip(const QString& text) {
  return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

}  // namespace limn::ui
