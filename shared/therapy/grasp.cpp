#include "shared/therapy/grasp.h"

#include <algorithm>
#include <span>

#include "shared/model/fit.h"

namespace limn::therapy {
namespace {

float fraction(float value, float open, float closed) {
  return std::clamp((value - open) / (closed - open), 0.0F, 1.0F);
}

float pinch(const model::Skeleton& joints) {
  const auto gap_m = [&](int finger) {
    return glm::distance(joints[model::kThumb.tip].position,
                         joints[model::kFingers[finger].tip].position);
  };
  return fraction(std::min(gap_m(1), gap_m(2)), 0.06F, 0.02F);
}

float curl(const model::Skeleton& joints) {
  const auto bone = [&](int joint) { return joints[joint + 1].position - joints[joint].position; };
  float bend_deg = 0;
  for (const auto [base, tip] : std::span(model::kFingers).subspan(1)) {
    for (int joint = base + 1; joint < tip; ++joint)
      bend_deg += angle_deg(bone(joint - 1), bone(joint));
  }
  return fraction(bend_deg / 4, 45, 150);
}

}  // namespace

float closure(const model::Skeleton& skeleton, v1::Arm::Grasp grasp) {
  return std::max(grasp == v1::Arm::WHOLE_HAND ? 0 : pinch(skeleton),
                  grasp == v1::Arm::PINCH ? 0 : curl(skeleton));
}

bool is_closed(const Hand& hand, const v1::Arm& arm, bool was_closed) {
  constexpr float kOpensAt = 0.6F;
  return hand.grip >= model::grasp_threshold(arm) * (was_closed ? kOpensAt : 1);
}

}  // namespace limn::therapy
