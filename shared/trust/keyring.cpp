#include "shared/trust/keyring.h"

#include <algorithm>
#include <sstream>

#include "shared/base/digest.h"
#include "shared/base/layout.h"
#include "shared/base/text.h"

namespace limn::trust {
namespace {

constexpr std::size_t kIdDigits = 8;
constexpr std::string_view kCertificateStart = "-----BEGIN CERTIFICATE";

std::string new_token() { return random_session_key().text() + random_session_key().text(); }

std::optional<std::string> contents_of(const Path& file) {
  return std::filesystem::exists(file) ? std::optional(read_file(file, kMebibyte)) : std::nullopt;
}

struct OpenCode {
  std::string secret;
  std::int64_t expires_s = 0;
  int tries = 0;

  void write(const Path& file) const {
    write_file(file, fmt::format("{} {} {}\n", secret, expires_s, tries));
  }
};

std::int64_t seconds_of(Keyring::Time time) { return std::chrono::system_clock::to_time_t(time); }

}  // namespace

Identity Keyring::identity() const {
  if (!certificate()) {
    const Identity made = make_identity();
    write_file(folder_ / "token", new_token());
    write_file(folder_ / "identity.pem", made.key + made.certificate);
  }
  const std::string both = contents_of(folder_ / "identity.pem").value();
  return {both.substr(0, both.find(kCertificateStart)), certificate().value()};
}

std::optional<std::string> Keyring::certificate() const {
  const std::optional<std::string> both = contents_of(folder_ / "identity.pem");
  if (!both) return std::nullopt;
  if (both->find(kCertificateStart) == std::string::npos)
    fail("{} is damaged; delete it, and pair each studio again",
         (folder_ / "identity.pem").string());
  return both->substr(both->find(kCertificateStart));
}

std::string Keyring::own_token() const { return read_file(folder_ / "token", kMebibyte); }

PairingCode Keyring::open_pairing(Time now) const {
  PairingCode code = PairingCode::random(identity().certificate);
  OpenCode{code.secret(), seconds_of(now + kCodeLife)}.write(folder_ / "code");
  return code;
}

std::string Keyring::pair(const std::string& secret, const std::string& studio, Time now) {
  const std::scoped_lock one_at_a_time(pairing_);
  if (now >= last_try_ && now - last_try_ < kLeastBetweenTries)
    fail("wait a moment, and try again");
  last_try_ = now;

  OpenCode open;
  std::istringstream(contents_of(folder_ / "code").value_or("")) >> open.secret >> open.expires_s >>
      open.tries;
  if (seconds_of(now) >= open.expires_s || open.tries >= kMostTries)
    fail("its pairing code has run out. Get a new one with `limn-runtime --pair`");
  if (!are_same_secret(secret, open.secret)) {
    ++open.tries;
    open.write(folder_ / "code");
    fail("that is not its pairing code");
  }
  std::filesystem::remove(folder_ / "code");

  // The name is printed on the station's terminal, so it must be nothing but text.
  std::string name = is_utf8(studio) && studio.size() <= 100 ? studio : "unnamed";
  std::erase_if(name, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; });
  std::string token = new_token();
  write_file(folder_ / "studios" / content_hash(token).text(), name);
  return token;
}

std::optional<std::string> Keyring::holder_of(const std::string& token) const {
  if (are_same_secret(token, own_token())) return "";
  const std::string hash = content_hash(token).text();
  return std::filesystem::exists(folder_ / "studios" / hash)
             ? std::optional(hash.substr(0, kIdDigits))
             : std::nullopt;
}

std::vector<Keyring::Studio> Keyring::studios() const {
  std::vector<Studio> all;
  for (const Path& file : layout::files_in(folder_ / "studios"))
    all.push_back({file.filename().string().substr(0, kIdDigits), read_file(file, kMebibyte)});
  return all;
}

void Keyring::revoke(const std::string& id) const {
  for (const Path& file : layout::files_in(folder_ / "studios")) {
    if (file.filename().string().substr(0, kIdDigits) == id && std::filesystem::remove(file))
      return;
  }
  fail("no paired studio has the id \"{}\"; `limn-runtime --studios` lists them", id);
}

}  // namespace limn::trust
