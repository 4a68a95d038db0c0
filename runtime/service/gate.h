#pragma once

#include <atomic>
#include <memory>

#include "shared/trust/keyring.h"

namespace grpc {
class ServerContext;
class ServerCredentials;
}  // namespace grpc

namespace limn::runtime {

/// Who is calling: "" for the station's own user, and otherwise a paired studio's id.
using Caller = std::string;

/// Decides who may call. On loopback that is this machine's same user, as the kernel knows them.
/// Anywhere else there is only TLS, and a token from pairing.
class Gate {
 public:
  Gate(const Path& station_folder, const Address& address);

  std::shared_ptr<grpc::ServerCredentials> credentials() const;
  /// Nobody is admitted on loopback until the port is known.
  void open_at(std::uint16_t port) { port_ = port; }

  /// Throws a Refusal for a stranger.
  Caller admit(const grpc::ServerContext& context) const;
  /// The same again during a stream, in case its studio has been revoked.
  void check_again(const grpc::ServerContext& context) const {
    if (!is_loopback_) admit(context);
  }
  std::string pair(const std::string& secret, const std::string& studio);

 private:
  trust::Keyring keyring_;
  bool is_loopback_;
  std::atomic<std::uint16_t> port_ = 0;
};

}  // namespace limn::runtime
