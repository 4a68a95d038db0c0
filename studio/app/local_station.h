#pragma once

#include <optional>
#include <thread>

#include "shared/base/address.h"
#include "shared/base/files.h"
#include "shared/base/os.h"

namespace limn::app {

enum class HeadsetKind { kSimulated, kWindow, kOpenXr };

/// A limn-runtime process on this machine, which lives as long as this object.
class LocalStation {
 public:
  /// Returns once it listens, or fails with what it said.
  LocalStation(const Path& data, HeadsetKind headset, std::optional<Extent> eye = {});

  const Address& address() const { return address_; }
  void kill() { process_.kill(); }

 private:
  os::ChildProcess process_;
  Address address_;
  /// Passes on what the station says, which also keeps it from blocking on a full pipe.
  std::jthread relay_;
};

}  // namespace limn::app
