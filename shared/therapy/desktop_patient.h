#pragma once

#include "shared/therapy/body.h"
#include "shared/therapy/goal.h"

namespace limn::therapy {

/// What someone does with a mouse and keyboard.
struct DesktopInput {
  /// In the picture, from 0 to 1 rightward and downward.
  glm::vec2 pointer{0.6F, 0.7F};
  bool pressed = false;
  /// From the starting gaze, rightward and upward.
  glm::vec2 turn_deg{0};
  Side side = Side::kRight;
  /// As if the headset had lost sight of the hand.
  bool hidden = false;
};

/// A patient whose hand follows the pointer. A pointer has no depth, so the hand hovers just short
/// of whatever it points at; pressing reaches in and closes it.
class DesktopPatient {
 public:
  explicit DesktopPatient(const Pose& head) : head_(head) {}

  Body step(Seconds now, const DesktopInput& input, const std::optional<Goal>& goal);

 private:
  Pose head_;
  Seconds last_step_{0};
  float distance_m_ = 0.5F;
  float grip_ = 0;
};

}  // namespace limn::therapy
