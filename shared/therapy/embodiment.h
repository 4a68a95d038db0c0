#pragma once

#include "limn/v1/fit.pb.h"
#include "shared/therapy/body.h"
#include "shared/therapy/goal.h"

namespace limn::therapy {

/// How the real hands drive those that the patient sees: magnified, or through a mirror.
class Embodiment {
 public:
  /// `head` is the patient's place in the scene. The mirror stands upright through it.
  Embodiment(const v1::Fit& fit, glm::vec3 head);

  Body shown(const Body& real) const;

  /// The real hand that moves the one shown on `side`.
  Side driver(Side side) const { return sound_side_.value_or(side); }
  /// Where that hand must be for the one shown to be at `place`.
  glm::vec3 real_place(Side side, glm::vec3 place) const;
  Goal real_goal(Goal goal) const;

 private:
  Pose reflected(const Pose& pose) const;

  /// Gain magnifies level distances from here, just in front of the chest. Heights are left alone,
  /// so that a hand on a real table stays on the one shown.
  glm::vec3 anchor_;
  std::array<glm::vec3, 2> gains_{};
  std::optional<Side> sound_side_;
};

}  // namespace limn::therapy
