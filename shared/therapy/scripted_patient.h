#pragma once

#include <deque>
#include <random>

#include "shared/therapy/body.h"
#include "shared/therapy/goal.h"

namespace limn::therapy {

/// Where a hand lies when it has nothing to do.
Hand resting_hand(Side side, const Pose& head);
/// With the slight sway that a living hand always has, and frozen tracking lacks.
Hand breathing(Hand hand, Seconds now);

/// Plays a patient who looks, reaches, grasps and carries, and sometimes picks the wrong target.
/// It only moves: whether a trial succeeds is for the task to say, as with a person.
class ScriptedPatient {
 public:
  ScriptedPatient(const Pose& head, std::uint32_t seed, double error_rate = 0.2);

  Body step(Seconds now, const std::optional<Goal>& goal);

 private:
  struct Move {
    glm::vec3 to;
    float grip;
    Seconds duration;
    float lift_m = 0;
  };

  void plan(const Goal& goal);
  void move_hand(Seconds now);
  void follow_with_head(Seconds now);
  glm::vec3 resting_place(Side side) const;
  /// From 0 up to 1, the same on every platform.
  double chance();

  Pose seated_head_;
  std::mt19937 random_;
  double error_rate_;
  Body body_;
  Seconds last_step_{0};

  std::optional<std::pair<Goal::Kind, std::uint32_t>> planned_;
  Side side_ = Side::kRight;
  std::deque<Move> moves_;
  Hand move_origin_;
  Seconds move_start_{0};
};

}  // namespace limn::therapy
