#pragma once

#include <optional>
#include <vector>

#include "studio/roster/roster.h"

namespace limn::roster {

/// A column's dates of birth, one for each row. Day and month are in one order throughout:
/// `order`, else the one that some date in the column proves, else it throws a Doubt.
std::vector<std::optional<db::Date>> birth_dates_in(const Table& table, std::size_t column,
                                                    std::optional<DateOrder> order);

}  // namespace limn::roster
