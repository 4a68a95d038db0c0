#include "shared/base/address.h"

#include <charconv>

#include "shared/base/error.h"

namespace limn {
namespace {

template <typename Number>
bool read_number(std::string_view text, Number& value) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && end == text.data() + text.size();
}

bool is_loopback(std::string_view host) {
  std::uint8_t last = 0;
  return host == "localhost" || host == "[::1]" ||
         (host.starts_with("127.0.0.") && read_number(host.substr(8), last));
}

}  // namespace

Address Address::parse(std::string_view text) {
  const std::size_t colon = text.rfind(':');
  Address address{std::string(text.substr(0, colon))};
  if (colon == std::string_view::npos || !read_number(text.substr(colon + 1), address.port)) {
    fail("\"{}\" is not an address such as 127.0.0.1:7420", text);
  }
  if (!is_loopback(address.host)) {
    fail("a station is reached on loopback only (127.0.0.1, [::1] or localhost), not on \"{}\"",
         address.host);
  }
  return address;
}

std::string Address::text() const { return fmt::format("{}:{}", host, port); }

}  // namespace limn
