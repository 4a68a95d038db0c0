#pragma once

#include <optional>
#include <string>

#include "shared/base/address.h"

namespace limn::trust {

/// The name in every station's certificate. A studio trusts the certificate itself, not a name.
constexpr const char* kStationName = "limn-station";

/// Both in PEM.
struct Identity {
  std::string key;
  std::string certificate;
};

/// A new P-256 key, with a certificate that it signs itself.
Identity make_identity();

/// The certificate of whatever speaks TLS at an address, in PEM. Nothing vouches for it yet, and
/// nothing is sent to it.
std::optional<std::string> certificate_at(const Address& address);

}  // namespace limn::trust
