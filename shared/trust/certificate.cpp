#include "shared/trust/certificate.h"

#include <array>
#include <memory>

#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/ssl.h>
#include <openssl/x509v3.h>

#include "shared/base/error.h"

namespace limn::trust {
namespace {

template <typename Object, typename Result>
std::unique_ptr<Object, Result (*)(Object*)> own(Object* made, Result (*destroy)(Object*)) {
  if (made == nullptr) fail("OpenSSL failed: {}", ERR_error_string(ERR_get_error(), nullptr));
  return {made, destroy};
}

template <typename Write>
std::string to_pem(const Write& write) {
  const auto buffer = own(BIO_new(BIO_s_mem()), BIO_free);
  if (write(buffer.get()) != 1) fail("OpenSSL could not write a key or certificate");
  std::string text(BIO_ctrl_pending(buffer.get()), '\0');
  BIO_read(buffer.get(), text.data(), static_cast<int>(text.size()));
  return text;
}

std::string to_pem(X509* certificate) {
  return to_pem([&](BIO* out) { return PEM_write_bio_X509(out, certificate); });
}

}  // namespace

Identity make_identity() {
  // It is pinned, so its dates protect nothing, and a wrong clock must not lock a clinic out.
  constexpr const char* kValidFrom = "20000101000000Z";
  constexpr const char* kValidUntil = "99991231235959Z";
  const auto key = own(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"), EVP_PKEY_free);
  const auto certificate = own(X509_new(), X509_free);
  X509* made = certificate.get();
  X509_set_version(made, X509_VERSION_3);
  ASN1_INTEGER_set(X509_get_serialNumber(made), 1);
  ASN1_TIME_set_string_X509(X509_getm_notBefore(made), kValidFrom);
  ASN1_TIME_set_string_X509(X509_getm_notAfter(made), kValidUntil);
  X509_NAME_add_entry_by_txt(X509_get_subject_name(made), "CN", MBSTRING_ASC,
                             reinterpret_cast<const unsigned char*>(kStationName), -1, -1, 0);
  X509_set_issuer_name(made, X509_get_subject_name(made));
  X509_set_pubkey(made, key.get());
  const std::string name = std::string("DNS:") + kStationName;
  X509_add_ext(made,
               own(X509V3_EXT_conf_nid(nullptr, nullptr, NID_subject_alt_name, name.c_str()),
                   X509_EXTENSION_free)
                   .get(),
               -1);
  if (X509_sign(made, key.get(), EVP_sha256()) == 0)
    fail("OpenSSL could not sign the station's certificate");
  return {to_pem([&](BIO* out) {
            return PEM_write_bio_PrivateKey(out, key.get(), nullptr, nullptr, 0, nullptr, nullptr);
          }),
          to_pem(made)};
}

std::optional<std::string> certificate_at(const Address& address) {
  constexpr int kPatienceS = 5;
  constexpr int kNapMs = 10;
  constexpr std::array<unsigned char, 3> kHttp2{2, 'h', '2'};
  const auto context = own(SSL_CTX_new(TLS_client_method()), SSL_CTX_free);
  SSL_CTX_set_alpn_protos(context.get(), kHttp2.data(), kHttp2.size());
  SSL_CTX_set_quiet_shutdown(context.get(), 1);
  const auto link = own(BIO_new_ssl_connect(context.get()), BIO_free_all);
  std::string where = address.text();
  BIO_ctrl(link.get(), BIO_C_SET_CONNECT, 0, where.data());
  BIO_ctrl(link.get(), BIO_C_SET_NBIO, 1, nullptr);

  const time_t deadline = time(nullptr) + kPatienceS;
  while (BIO_do_handshake(link.get()) != 1) {
    if (BIO_should_retry(link.get()) && BIO_wait(link.get(), deadline, kNapMs) > 0) continue;
    ERR_clear_error();
    return std::nullopt;
  }
  SSL* session = nullptr;
  BIO_ctrl(link.get(), BIO_C_GET_SSL, 0, &session);
  X509* certificate = SSL_get0_peer_certificate(session);
  return certificate == nullptr ? std::nullopt : std::optional(to_pem(certificate));
}

}  // namespace limn::trust
