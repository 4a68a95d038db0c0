#pragma once

#include <chrono>
#include <string>

/// The limits on what people type. `what` names it in the error.
namespace limn::db {

/// Without the space around it.
std::string one_line(std::string_view text, std::string_view what);
void check_prose(std::string_view text, std::string_view what);
/// In every time zone.
bool is_in_the_future(std::chrono::year_month_day date);

}  // namespace limn::db
