#include "studio/review/words.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QLocale>

#include "studio/translations/language.h"

namespace limn::review {
namespace {

// Here, because every program that has words to show links this file.
void speak_english() { translations::install_english_plurals(); }
Q_COREAPP_STARTUP_FUNCTION(speak_english)

/// German, among others, puts a full stop after the day.
QString day_format() {
  return QLocale().dateFormat().contains("d. ") ? "d. MMM yyyy" : "d MMM yyyy";
}

}  // namespace

QString content(const std::string& text) {
  return text.empty() ? QString() : QCoreApplication::translate("content", text.c_str());
}

QDate to_qdate(db::Date date) { return QDate::fromString(qt(db::format_date(date)), Qt::ISODate); }

db::Date to_date(QDate date) { return std::chrono::year(date.year()) / date.month() / date.day(); }

QDate local_date(const std::string& utc) {
  return QDateTime::fromString(qt(utc), Qt::ISODate).toLocalTime().date();
}

QString minutes_and_seconds(Seconds time) {
  const auto seconds = static_cast<int>(time.count());
  return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

QString day(db::Date date) { return QLocale().toString(to_qdate(date), day_format()); }

QString day_and_time(const std::string& utc) {
  return QLocale().toString(QDateTime::fromString(qt(utc), Qt::ISODate).toLocalTime(),
                            day_format() + ", HH:mm");
}

QString day_time_and_zone(const std::string& utc) {
  // An offset, since an abbreviation such as "IST" stands for several zones.
  const QDateTime local = QDateTime::fromString(qt(utc), Qt::ISODate).toLocalTime();
  return day_and_time(utc) + ' ' +
         local.toOffsetFromUtc(local.offsetFromUtc()).timeZoneAbbreviation();
}

}  // namespace limn::review
