#pragma once

#include <string>
#include <string_view>

namespace limn::trust {

/// What a person carries from the VR computer to the studio: two halves of 30 bits each. The first
/// is a secret. The second is its HMAC of the station's certificate, so the studio knows whom it
/// has reached before it gives the secret away.
class PairingCode {
 public:
  static PairingCode random(const std::string& certificate);
  /// In any case and grouping, and with O, I or L for the digits that they look like.
  static PairingCode parse(std::string_view text);

  /// "7K2M-9QXD-4TRB"
  std::string text() const;
  std::string secret() const;
  bool vouches_for(const std::string& certificate) const;

 private:
  explicit PairingCode(std::string letters) : letters_(std::move(letters)) {}

  std::string letters_;
};

/// In a time that does not depend on where they differ.
bool are_same_secret(std::string_view a, std::string_view b);

}  // namespace limn::trust
