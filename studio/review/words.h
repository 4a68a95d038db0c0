#pragma once

#include <QDate>
#include <QString>
#include <string>

#include "db/patients.h"
#include "shared/base/units.h"

/// Text that reads the same on the screen and in a report.
namespace limn::review {

inline QString qt(const std::string& text) { return QString::fromStdString(text); }

/// Words that come as data, such as a preset's title or a parameter's help. They are translated in
/// the context "content", and shown as they are if they have no translation.
QString content(const std::string& text);

QDate to_qdate(db::Date date);
db::Date to_date(QDate date);
/// From ISO 8601 in UTC, to the user's own calendar.
QDate local_date(const std::string& utc);

/// "3:07"
QString minutes_and_seconds(Seconds time);
/// "28 Mar 1950", in the user's language.
QString day(db::Date date);
/// From ISO 8601 in UTC, to the user's own time and language.
QString day_and_time(const std::string& utc);
/// The same for what may be read elsewhere: "3 Mar 2026, 14:05 UTC+01:00".
QString day_time_and_zone(const std::string& utc);

}  // namespace limn::review
