#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace limn {

/// Where a station listens.
struct Address {
  std::string host;
  std::uint16_t port = 0;

  /// Reads HOST:PORT. The link has no encryption or pairing, so the host must be this machine.
  static Address parse(std::string_view text);
  std::string text() const;
};

}  // namespace limn
