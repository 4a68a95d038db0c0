#pragma once

#include "shared/model/scan.h"

namespace limn::therapy {

/// Takes the patient between a scan's viewpoints. The home moves only in the dark, since a world
/// that is seen to move makes people sick, and never so often that the dark could flash.
class Journey {
 public:
  /// Of those that are asked for before it is dark, the last one counts.
  void head_for(model::ViewpointIndex viewpoint) { wanted_ = viewpoint; }
  /// Returns whether the patient was moved in this step.
  bool advance(Seconds step);

  model::ViewpointIndex viewpoint() const { return viewpoint_; }
  /// At 1, all is dark.
  float veil() const;

 private:
  enum class Phase { kStill, kFadingOut, kDark, kFadingIn, kSettling };

  model::ViewpointIndex viewpoint_{};
  model::ViewpointIndex wanted_{};
  Phase phase_ = Phase::kStill;
  Seconds in_phase_{0};
};

}  // namespace limn::therapy
