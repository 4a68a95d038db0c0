#pragma once

#include <array>

#include "shared/base/units.h"
#include "shared/model/strategy.h"

namespace limn::model {

/// How long a change of look takes.
constexpr Seconds kBlendTime{0.3};

/// Carries the layers from one set of looks to the next, gradually, and never so often as to flash.
class LookBlender {
 public:
  explicit LookBlender(const Looks& looks);

  /// Starts toward `looks` from whatever is showing, even in the middle of another change, and
  /// returns true. A fourth change within a second is not started: ask again on a later frame.
  /// A change to the plain view always starts.
  bool try_change(const Looks& looks);

  void advance(Seconds step);
  const Looks& looks() const { return showing_; }

 private:
  Looks from_;
  Looks to_;
  Looks showing_;
  /// The time since each of the last three changes, newest first.
  std::array<Seconds, 3> ages_;
};

}  // namespace limn::model
