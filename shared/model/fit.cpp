#include "shared/model/fit.h"

#include "shared/model/document.h"
#include "shared/model/exercise.h"

namespace limn::model {
namespace {

constexpr float kSeatedEyesM = 1.25F;
constexpr float kStandingEyesM = 1.5F;

void validate_arm(const v1::Arm& arm) {
  if (!v1::Arm::Grasp_IsValid(arm.grasp())) fail("its grasp is unknown to this version of Limn");
  check_range("grasp_threshold", grasp_threshold(arm), kLeastGraspThreshold, 1);
  check_range("gain", gain(arm), 1, kMostGain);
  check_range("dwell_s", dwell_s(arm), 0.3F, 5);
  if (!arm.has_reach()) return;
  if (arm.reach().distance_m_size() != std::ssize(kReachBearingsDeg))
    fail("a reach has {} distances", kReachBearingsDeg.size());
  for (const float distance : arm.reach().distance_m())
    check_range("distance_m", distance, 0, kLongestReachM);
  check_range("height_m", arm.reach().height_m(), -kLongestReachM, kLongestReachM);
}

}  // namespace

void validate(const v1::Fit& fit) {
  if (!v1::Fit::Posture_IsValid(fit.posture()))
    fail("the posture is unknown to this version of Limn");
  if (fit.table_height_m() != 0)
    check_range("table_height_m", fit.table_height_m(), kLowestTableM, kHighestTableM);
  check_range("lean_limit_m", lean_limit_m(fit), kLeastLeanLimitM, kMostLeanLimitM);
  concerning("the left arm", [&] { validate_arm(fit.left()); });
  concerning("the right arm", [&] { validate_arm(fit.right()); });
}

const v1::Arm& arm_of(const v1::Fit& fit, Side side) {
  return side == Side::kLeft ? fit.left() : fit.right();
}

v1::Arm& arm_of(v1::Fit& fit, Side side) {
  return side == Side::kLeft ? *fit.mutable_left() : *fit.mutable_right();
}

v1::Fit without_reach(v1::Fit fit) {
  for (const Side side : kSides) arm_of(fit, side).clear_reach();
  return fit;
}

float grasp_threshold(const v1::Arm& arm) { return or_usual(arm.grasp_threshold(), 0.6F); }
float gain(const v1::Arm& arm) { return or_usual(arm.gain(), 1); }
float dwell_s(const v1::Arm& arm) { return or_usual(arm.dwell_s(), 1); }
float lean_limit_m(const v1::Fit& fit) { return or_usual(fit.lean_limit_m(), 0.12F); }

Pose fitted_head(const v1::Scene& scene, const v1::Fit& fit) {
  Pose head = starting_head(scene);
  if (fit.posture() == v1::Fit::SEATED) head.position.y = std::min(head.position.y, kSeatedEyesM);
  if (fit.posture() == v1::Fit::STANDING)
    head.position.y = std::max(head.position.y, kStandingEyesM);
  return head;
}

float table_height_m(const v1::Scene& scene, const v1::Fit& fit) {
  if (fit.table_height_m() > 0) return fit.table_height_m();
  return scene.spare_place_m().y() + (fitted_head(scene, fit).position.y - scene.head_m().y());
}

}  // namespace limn::model
