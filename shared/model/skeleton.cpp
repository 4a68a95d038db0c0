#include "shared/model/skeleton.h"

namespace limn::model {
namespace {

/// Of a right hand, in metres from the point where it holds things.
struct Build {
  glm::vec3 base;
  glm::vec3 knuckle;
  /// Of the bones beyond the knuckle.
  std::array<float, 3> lengths;
  /// How far it points toward the thumb's side when spread, in radians.
  float splay;
};

constexpr std::array<Build, 5> kBuilds{{
    {{-0.018F, 0.035F, 0.096F}, {-0.046F, 0.022F, 0.066F}, {0.033F, 0.023F}, 0.62F},
    {{-0.013F, 0.044F, 0.094F}, {-0.026F, 0.047F, 0.024F}, {0.040F, 0.024F, 0.016F}, 0.2F},
    {{-0.003F, 0.045F, 0.094F}, {-0.005F, 0.050F, 0.021F}, {0.044F, 0.027F, 0.017F}, 0.02F},
    {{0.007F, 0.044F, 0.094F}, {0.015F, 0.047F, 0.026F}, {0.040F, 0.026F, 0.017F}, -0.17F},
    {{0.015F, 0.041F, 0.095F}, {0.032F, 0.041F, 0.036F}, {0.032F, 0.019F, 0.015F}, -0.42F},
}};

/// `bend` is the angle at each joint, and `spread` the fraction of each finger's splay.
Skeleton right_hand(float bend, float spread) {
  constexpr glm::vec3 kThumbnail{-0.75F, 0.66F, 0};
  Skeleton joints;
  joints[kPalm].position = -kHoldingPoint;
  joints[kWrist].position = {0, 0.042F, 0.115F};
  for (std::size_t f = 0; f < kFingers.size(); ++f) {
    const auto& [base, knuckle, lengths, splay] = kBuilds[f];
    const bool is_thumb = kFingers[f].base == kThumb.base;
    const glm::vec3 back = is_thumb ? kThumbnail : kUp;
    joints[kFingers[f].base] = {base, glm::quatLookAt(glm::normalize(knuckle - base), back)};

    const glm::vec3 along = glm::angleAxis(splay * spread, kUp) * kAhead;
    Pose joint{knuckle, glm::quatLookAt(glm::normalize(along - (is_thumb ? 0.4F : 0) * kUp), back)};
    for (int i = kFingers[f].base + 1; i < kFingers[f].tip; ++i) {
      joint.orientation *= glm::angleAxis(is_thumb ? -bend / 2 : -bend, kRight);
      joints[i] = joint;
      joint.position = joint * (kAhead * lengths[i - kFingers[f].base - 1]);
    }
    joints[kFingers[f].tip] = joint;
  }
  return joints;
}

}  // namespace

Skeleton posed_skeleton(Side side, const Pose& hand, float grip) {
  Skeleton joints = right_hand(glm::mix(0.2F, 0.68F, grip), glm::mix(0.7F, 0.3F, grip));
  for (Pose& joint : joints) joint = hand * (side == Side::kLeft ? joint.mirrored() : joint);
  return joints;
}

Skeleton spread_skeleton() { return right_hand(0, 1); }

}  // namespace limn::model
