#pragma once

#include <chrono>
#include <mutex>
#include <vector>

#include "shared/base/files.h"
#include "shared/trust/certificate.h"
#include "shared/trust/pairing_code.h"

namespace limn::trust {

/// A station's key, its open pairing code, and the studios that it has paired with. All are files
/// in the station's folder, so that another process can pair or revoke while the station runs.
class Keyring {
 public:
  using Time = std::chrono::system_clock::time_point;

  static constexpr std::chrono::minutes kCodeLife{10};
  static constexpr std::chrono::seconds kLeastBetweenTries{1};
  static constexpr int kMostTries = 5;

  explicit Keyring(const Path& station_folder) : folder_(station_folder / "trust") {}

  /// Made on first use.
  Identity identity() const;
  /// Nothing if no station of this folder has ever listened off loopback.
  std::optional<std::string> certificate() const;
  /// For a studio that can read this folder, and so needs no pairing.
  std::string own_token() const;

  /// Any earlier code stops working.
  PairingCode open_pairing(Time now) const;
  /// Gives the studio's token, and uses the code up.
  std::string pair(const std::string& secret, const std::string& studio, Time now);

  /// Who a token belongs to: "" for this folder's own, and otherwise a paired studio's id.
  std::optional<std::string> holder_of(const std::string& token) const;

  struct Studio {
    std::string id;
    std::string name;
  };
  std::vector<Studio> studios() const;
  void revoke(const std::string& id) const;

 private:
  Path folder_;
  std::mutex pairing_;
  Time last_try_;
};

}  // namespace limn::trust
