#pragma once

#include "shared/therapy/body.h"
#include "shared/therapy/happenings.h"

namespace limn::therapy {

/// Decides which of the hands that a headset reports can be trusted, and journals the gaps.
class Tracking {
 public:
  /// Real tracking always trembles. A pose that stays the same to the last bit for this long is
  /// a headset repeating itself.
  static constexpr Seconds kFreezeTime{0.3};

  /// `reported` without a hand that is frozen.
  Body trusted(Seconds now, const Body& reported, Happenings& out);

 private:
  struct State {
    std::optional<Pose> pose;
    /// When the pose last changed, and how often it has come since.
    Seconds since{0};
    int repeats = 0;
    bool in_gap = false;
  };
  std::array<State, 2> hands_;
};

}  // namespace limn::therapy
