#pragma once

#include <optional>
#include <string_view>

#include "db/patients.h"

namespace limn::roster {

/// What some text means in each order. The two are equal if its spelling leaves no doubt.
struct DateReadings {
  std::optional<db::Date> day_first;
  std::optional<db::Date> month_first;
};

/// Any time of day is dropped. A two-digit year is the latest that is not in the future.
DateReadings read_birth_date(std::string_view text);

}  // namespace limn::roster
