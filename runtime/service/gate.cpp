#include "runtime/service/gate.h"

#include <grpcpp/security/server_credentials.h>
#include <grpcpp/server_context.h>

#include "runtime/service/refusal.h"
#include "shared/base/os.h"

namespace limn::runtime {

Gate::Gate(const Path& station_folder, const Address& address)
    : keyring_(station_folder), is_loopback_(address.is_loopback()) {}

std::shared_ptr<grpc::ServerCredentials> Gate::credentials() const {
  if (is_loopback_) return grpc::InsecureServerCredentials();
  const trust::Identity identity = keyring_.identity();
  grpc::SslServerCredentialsOptions options;
  options.pem_key_cert_pairs.push_back({identity.key, identity.certificate});
  return grpc::SslServerCredentials(options);
}

Caller Gate::admit(const grpc::ServerContext& context) const {
  if (is_loopback_) {
    const std::string peer = context.peer();
    const auto port = static_cast<std::uint16_t>(std::stoi(peer.substr(peer.rfind(':') + 1)));
    if (port_ != 0 && os::owns_socket(port, port_)) return {};
    throw Refusal(grpc::StatusCode::PERMISSION_DENIED,
                  "it belongs to another user of this computer");
  }
  constexpr std::string_view kBearer = "Bearer ";
  const auto header = context.client_metadata().find("authorization");
  const std::string value = header == context.client_metadata().end()
                                ? ""
                                : std::string(header->second.data(), header->second.size());
  if (value.starts_with(kBearer)) {
    if (const std::optional<Caller> caller = keyring_.holder_of(value.substr(kBearer.size())))
      return *caller;
  }
  throw Refusal(grpc::StatusCode::UNAUTHENTICATED,
                "this studio is not paired with it, or no longer is");
}

std::string Gate::pair(const std::string& secret, const std::string& studio) {
  if (is_loopback_)
    throw Refusal(grpc::StatusCode::FAILED_PRECONDITION, "on loopback it needs no pairing");
  try {
    return keyring_.pair(secret, studio, std::chrono::system_clock::now());
  } catch (const Error& error) {
    throw Refusal(grpc::StatusCode::PERMISSION_DENIED, error.what());
  }
}

}  // namespace limn::runtime
