#pragma once

#include <string>

#include "runtime/headset/openxr/xr.h"
#include "shared/base/units.h"

namespace limn::runtime::xr {

/// The OpenXR runtime and its headset. Fails with advice if either is missing.
class System {
 public:
  System();

  XrInstance instance() const { return instance_.get(); }
  std::string name() const;
  Extent recommended_eye() const;

  /// Makes the Vulkan device that the headset is plugged into.
  gpu::DeviceSource device_source() const;
  Owned<XrSession> make_session(const gpu::Device& device) const;

 private:
  Owned<XrInstance> instance_;
  XrSystemId id_ = XR_NULL_SYSTEM_ID;
};

}  // namespace limn::runtime::xr
