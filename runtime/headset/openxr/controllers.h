#pragma once

#include "runtime/headset/openxr/xr.h"
#include "shared/therapy/body.h"

namespace limn::runtime::xr {

/// A controller in each hand. Squeezing it, or pulling its trigger, closes the hand.
class Controllers {
 public:
  Controllers(XrInstance instance, XrSession session);

  /// Left first, in the space `base`.
  std::array<std::optional<therapy::Hand>, 2> read(XrSpace base, XrTime time) const;

 private:
  XrSession session_;
  Owned<XrActionSet> actions_;
  std::array<XrPath, 2> hands_{};
  XrAction grip_ = nullptr;
  std::vector<Owned<XrSpace>> spaces_;
};

}  // namespace limn::runtime::xr
