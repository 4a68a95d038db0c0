#pragma once

#include <array>

#include "shared/base/space.h"

namespace limn::model {

/// A hand's joints in OpenXR's order and axes: -Z runs along the bone toward the fingertip, and +Y
/// comes out of the back of the hand.
using Skeleton = std::array<Pose, 26>;

constexpr int kPalm = 0;
constexpr int kWrist = 1;

/// A finger's joints, from the base of its bone in the palm to its tip.
struct Finger {
  int base;
  int tip;
};
constexpr Finger kThumb{2, 5};
constexpr Finger kIndexFinger{6, 10};
constexpr std::array<Finger, 5> kFingers{{kThumb, kIndexFinger, {11, 15}, {16, 20}, {21, 25}}};

/// Where a hand holds things, in its palm's space.
constexpr glm::vec3 kHoldingPoint{0, -0.045F, -0.06F};

/// An adult's hand that holds things at `hand`, with its fingers curled by `grip`: from relaxed at
/// 0 to closed around a cup at 1.
Skeleton posed_skeleton(Side side, const Pose& hand, float grip);

/// A right hand with its fingers straight and apart, that holds things at the origin.
Skeleton spread_skeleton();

}  // namespace limn::model
