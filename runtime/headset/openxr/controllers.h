#pragma once

#include "runtime/headset/openxr/xr.h"
#include "shared/therapy/body.h"

namespace limn::runtime::xr {

/// A controller in each hand. Squeezing it, or pulling its trigger, closes the hand.
class Controllers {
 public:
  Controllers(XrInstance instance, XrSession session);

  /// Once in each frame, before `read`.
  void sync() const;
  /// In the space `base`. Nothing unless the controller is tracked.
  std::optional<therapy::Hand> read(Side side, XrSpace base, XrTime time) const;
  /// Some runtimes pass a bare hand off as the simplest kind of controller.
  bool may_be_a_bare_hand(Side side) const;
  void vibrate(Side side, float strength) const;

 private:
  XrSession session_;
  Owned<XrActionSet> actions_;
  std::array<XrPath, 2> hands_{};
  XrPath simple_;
  XrAction grip_ = nullptr;
  XrAction vibration_ = nullptr;
  std::vector<Owned<XrSpace>> spaces_;
};

}  // namespace limn::runtime::xr
