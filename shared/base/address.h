#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace limn {

constexpr std::uint16_t kUsualPort = 7420;

/// Where a station listens.
struct Address {
  std::string host;
  std::uint16_t port = 0;

  /// Reads HOST:PORT, where an IPv6 host is in brackets.
  static Address parse(std::string_view text);
  std::string text() const;
  /// Whether only this machine can be at it.
  bool is_loopback() const;
};

}  // namespace limn
