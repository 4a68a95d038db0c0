#include "shared/trust/pairing_code.h"

#include <array>
#include <span>

#include <openssl/crypto.h>
#include <openssl/hmac.h>
#include <openssl/rand.h>

#include "shared/base/error.h"

namespace limn::trust {
namespace {

/// Crockford's base 32.
constexpr std::string_view kAlphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
constexpr std::size_t kHalf = 6;

std::string letters_of(std::span<const unsigned char> bytes) {
  std::string letters;
  for (const unsigned char byte : bytes.first(kHalf)) letters += kAlphabet[byte % kAlphabet.size()];
  return letters;
}

std::string proof(const std::string& secret, const std::string& certificate) {
  std::array<unsigned char, EVP_MAX_MD_SIZE> digest{};
  if (HMAC(EVP_sha256(), secret.data(), static_cast<int>(secret.size()),
           reinterpret_cast<const unsigned char*>(certificate.data()), certificate.size(),
           digest.data(), nullptr) == nullptr) {
    fail("OpenSSL could not check the code");
  }
  return letters_of(digest);
}

}  // namespace

PairingCode PairingCode::random(const std::string& certificate) {
  std::array<unsigned char, kHalf> bytes{};
  if (RAND_bytes(bytes.data(), kHalf) != 1) fail("the system has no random numbers to give");
  return PairingCode(letters_of(bytes) + proof(letters_of(bytes), certificate));
}

PairingCode PairingCode::parse(std::string_view text) {
  std::string letters;
  for (const char typed : text) {
    const char letter = typed >= 'a' && typed <= 'z' ? static_cast<char>(typed - 'a' + 'A') : typed;
    if (letter != '-' && letter != ' ')
      letters += letter == 'O' ? '0' : letter == 'I' || letter == 'L' ? '1' : letter;
  }
  if (letters.size() != 2 * kHalf || letters.find_first_not_of(kAlphabet) != std::string::npos)
    fail("a pairing code has twelve letters and digits, as in 7K2M-9QXD-4TRB");
  return PairingCode(letters);
}

std::string PairingCode::text() const {
  return fmt::format("{}-{}-{}", letters_.substr(0, 4), letters_.substr(4, 4), letters_.substr(8));
}

std::string PairingCode::secret() const { return letters_.substr(0, kHalf); }

bool PairingCode::vouches_for(const std::string& certificate) const {
  return are_same_secret(letters_.substr(kHalf), proof(secret(), certificate));
}

bool are_same_secret(std::string_view a, std::string_view b) {
  return a.size() == b.size() && CRYPTO_memcmp(a.data(), b.data(), a.size()) == 0;
}

}  // namespace limn::trust
