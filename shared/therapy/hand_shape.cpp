#include "shared/therapy/hand_shape.h"

namespace limn::therapy {
namespace {

/// Of a right hand, in metres from the point where it holds things.
struct Finger {
  glm::vec3 root;
  glm::vec3 knuckle;
  float length;
  float radius;
  /// How far it points toward the thumb's side, in radians.
  float splay;
};

constexpr std::array<Finger, 5> kFingers{{
    {{-0.012F, 0.036F, 0.105F}, {-0.040F, 0.026F, 0.070F}, 0.066F, 0.0098F, 0.5F},
    {{-0.012F, 0.042F, 0.105F}, {-0.026F, 0.048F, 0.030F}, 0.080F, 0.0086F, 0.1F},
    {{-0.003F, 0.043F, 0.105F}, {-0.007F, 0.050F, 0.027F}, 0.088F, 0.0088F, 0},
    {{0.005F, 0.042F, 0.105F}, {0.011F, 0.048F, 0.031F}, 0.082F, 0.0083F, -0.09F},
    {{0.012F, 0.040F, 0.105F}, {0.027F, 0.043F, 0.039F}, 0.065F, 0.0075F, -0.22F},
}};

void add_hand(const Hand& hand, Side side, std::vector<Capsule>& capsules) {
  const glm::vec3 mirror(side == Side::kLeft ? -1 : 1, 1, 1);
  const auto add = [&](glm::vec3 from, glm::vec3 to, float radius) {
    capsules.push_back({hand.pose * (from * mirror), hand.pose * (to * mirror), radius});
  };
  for (const float across : {-0.008F, 0.008F})
    add({across, 0.04F, 0.1F}, {across, 0.04F, 0.15F}, 0.018F);

  const glm::quat bend = glm::angleAxis(-glm::mix(0.2F, 0.6F, hand.grip), kRight);
  for (const Finger& finger : kFingers) {
    add(finger.root, finger.knuckle, 0.0125F);
    glm::vec3 joint = finger.knuckle;
    glm::quat direction = glm::angleAxis(finger.splay * (1 - 0.7F * hand.grip), kUp);
    for (const float share : {0.45F, 0.31F, 0.24F}) {
      direction = direction * bend;
      const glm::vec3 next = joint + direction * kAhead * finger.length * share;
      add(joint, next, finger.radius * (0.75F + 0.6F * share));
      joint = next;
    }
  }
}

}  // namespace

void shape_hands(const Body& body, std::vector<Capsule>& capsules) {
  capsules.clear();
  for (const Side side : kSides) {
    if (const auto& hand = body.hand(side)) add_hand(*hand, side, capsules);
  }
}

}  // namespace limn::therapy
