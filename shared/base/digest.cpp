#include "shared/base/digest.h"

#include <array>

#include <fmt/format.h>
#include <openssl/rand.h>
#include <openssl/sha.h>

namespace limn {

ContentHash content_hash(std::string_view bytes) {
  std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
  SHA256(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(), digest.data());
  return ContentHash(fmt::format("{:02x}", fmt::join(digest, "")));
}

SessionKey random_session_key() {
  std::array<unsigned char, 16> bits{};
  if (RAND_bytes(bits.data(), bits.size()) != 1) fail("the system has no random numbers to give");
  return SessionKey(fmt::format("{:02x}", fmt::join(bits, "")));
}

}  // namespace limn
