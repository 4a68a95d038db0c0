#include "db/typed_text.h"

#include <algorithm>

#include "shared/base/error.h"
#include "shared/base/text.h"

namespace limn::db {

std::string one_line(std::string_view text, std::string_view what) {
  constexpr std::size_t kMaxBytes = 200;
  text = trim(text);
  if (text.size() > kMaxBytes) fail("the {} is longer than the limit of {} bytes", what, kMaxBytes);
  if (!is_utf8(text) || std::ranges::any_of(text, [](unsigned char byte) { return byte < ' '; }))
    fail("the {} must be one line of UTF-8 text", what);
  return std::string(text);
}

void check_prose(std::string_view text, std::string_view what) {
  constexpr std::size_t kMaxBytes = 20'000;
  if (text.size() > kMaxBytes || !is_utf8(text))
    fail("the {} must be UTF-8 text of at most {} bytes", what, kMaxBytes);
}

bool is_in_the_future(std::chrono::year_month_day date) {
  // In days, since the clock's own unit overflows within three centuries.
  const auto now = std::chrono::system_clock::now() + std::chrono::hours(14);
  return std::chrono::sys_days(date) > std::chrono::floor<std::chrono::days>(now);
}

}  // namespace limn::db
