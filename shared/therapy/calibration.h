#pragma once

#include "limn/v1/phrases.pb.h"
#include "shared/model/overlay.h"
#include "shared/therapy/body.h"
#include "shared/therapy/goal.h"
#include "shared/therapy/happenings.h"

namespace limn::therapy {

/// Guides one arm toward a ring that is too far to touch, in each direction of a Reach and then
/// upward, with a rest before each. An attempt ends when the hand has stopped gaining ground.
class Calibration {
 public:
  /// `head` is the patient's place in the scene.
  Calibration(Side side, glm::vec3 head, float table_height_m);

  /// Returns the result after the last attempt, or one with no reach if the hand was never seen
  /// during an attempt.
  std::optional<v1::Calibrated> step(Seconds now, const Body& body, Happenings& out);

  Side side() const { return side_; }
  const std::optional<Goal>& goal() const { return goal_; }
  const std::string& instruction(const v1::Phrases& phrases) const;
  void draw(model::Overlay& overlay) const;

 private:
  struct Attempt {
    Seconds started;
    /// Where the head was, so that leaning can be taken off.
    glm::vec3 head;
    Seconds last_gain;
    /// Where the hand was first seen.
    std::optional<glm::vec3> origin;
    std::optional<float> best_m;
    glm::vec3 best_place{0};
  };

  bool is_upward() const;
  glm::vec3 ring() const;
  /// Nothing if the hand is off in another direction.
  std::optional<float> extent_m(glm::vec3 hand, glm::vec3 lean) const;
  bool follow(Seconds now, const Body& body, Attempt& attempt) const;

  Side side_;
  glm::vec3 head_;
  float table_height_m_;
  v1::Reach reach_;
  std::uint32_t direction_ = 0;
  std::optional<Seconds> rest_until_;
  std::optional<Attempt> attempt_;
  std::optional<Goal> goal_;
};

}  // namespace limn::therapy
