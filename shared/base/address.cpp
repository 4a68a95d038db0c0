#include "shared/base/address.h"

#include <charconv>

#include "shared/base/error.h"
#include "shared/base/text.h"

namespace limn {
namespace {

template <typename Number>
bool read_number(std::string_view text, Number& value) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && end == text.data() + text.size();
}

bool is_host(std::string_view host) {
  const bool is_ipv6 = host.starts_with('[') && host.ends_with(']');
  return !host.empty() &&
         (is_ipv6 ? host.substr(1, host.size() - 2) : host)
                 .find_first_not_of(is_ipv6 ? "0123456789abcdef:."
                                            : "0123456789abcdefghijklmnopqrstuvwxyz-._") ==
             std::string_view::npos;
}

}  // namespace

Address Address::parse(std::string_view text) {
  const std::size_t colon = text.rfind(':');
  Address address{lower_case(text.substr(0, colon))};
  if (colon == std::string_view::npos || !read_number(text.substr(colon + 1), address.port) ||
      !is_host(address.host))
    fail("\"{}\" is not an address such as 127.0.0.1:7420", text);
  return address;
}

std::string Address::text() const { return fmt::format("{}:{}", host, port); }

bool Address::is_loopback() const {
  std::uint8_t last = 0;
  return host == "localhost" || host == "[::1]" ||
         (host.starts_with("127.0.0.") && read_number(std::string_view(host).substr(8), last));
}

}  // namespace limn
