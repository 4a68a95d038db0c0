#pragma once

#include <deque>

#include "limn/v1/session.pb.h"
#include "shared/base/random.h"
#include "shared/therapy/body.h"
#include "shared/therapy/goal.h"

namespace limn::therapy {

/// Where a hand lies when it has nothing to do.
Hand resting_hand(Side side, const Pose& head);
/// With the slight sway that a living hand always has, and frozen tracking lacks.
Hand breathing(Hand hand, Seconds now);

/// How a script moves. These are caricatures for trying Limn out, and no model of any condition.
struct Manner {
  /// Multiplies the time that everything takes.
  double slowness = 1;
  /// A reach is made in this many goes.
  int submovements = 1;
  float tremor_m = 0;
  /// The fraction of the hand's travel by which the head follows.
  float lean = 0.1F;
  /// It overlooks what lies further left than this, unless cued.
  float leftmost_deg = -180;
  float arm_m = 0.72F;
  double error_rate = 0.2;
};

Manner manner_of(v1::Session::Script script);

/// Plays a patient who looks, reaches, grasps and carries, and sometimes picks the wrong target.
/// It only moves: whether a trial succeeds is for the task to say, as with a person.
class ScriptedPatient {
 public:
  ScriptedPatient(const Pose& head, std::uint32_t seed, const Manner& manner = {});

  Body step(Seconds now, const std::optional<Goal>& goal);

  bool is_resting() const { return moves_.empty(); }
  Side side() const { return side_; }

 private:
  struct Move {
    /// Evenly spaced places to pass through.
    std::vector<glm::vec3> way;
    float grip;
    Seconds duration;
    float lift_m = 0;
  };

  /// Where it would begin, if it sees anywhere.
  std::optional<glm::vec3> notice(const Goal& goal) const;
  void plan(const Goal& goal, glm::vec3 first);
  void move_hand(Seconds now);
  void follow_with_head(Seconds now);
  glm::vec3 resting_place(Side side) const;

  Pose seated_head_;
  Random random_;
  Manner manner_;
  Body body_;
  Seconds last_step_{0};

  std::optional<std::pair<Goal::Kind, std::uint32_t>> planned_;
  Side side_ = Side::kRight;
  std::deque<Move> moves_;
  Hand move_origin_;
  Seconds move_start_{0};
};

}  // namespace limn::therapy
