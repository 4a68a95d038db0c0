#include "shared/therapy/leaning.h"

#include <algorithm>

namespace limn::therapy {
namespace {

/// From between the eyes to the joint that the head turns on.
constexpr glm::vec3 kNeckM{0, -0.075F, 0.08F};
constexpr Seconds kShortestLean{0.25};
/// Of the limit. A head that wavers around it makes one lean, not many.
constexpr float kUprightShare = 0.7F;

}  // namespace

void Leaning::watch(Seconds now, const Pose& head, const Pose& seated_head,
                    std::optional<glm::vec3> aim, float limit_m, Happenings& out) {
  if (aim && !furthest_m_) toward_ = toward_bearing(bearing_deg(*aim - seated_head.position));
  // A nod or a turn moves the eyes and not the neck. A lean moves both.
  const float lean_m = std::min(glm::dot(head.position - seated_head.position, toward_),
                                glm::dot(head * kNeckM - seated_head * kNeckM, toward_));
  const auto announce = [&](float distance_m, bool is_over) {
    v1::Leaned& leaned = *out.records.emplace_back().mutable_leaned();
    leaned.set_distance_m(distance_m);
    leaned.set_over(is_over);
  };

  if (furthest_m_ && lean_m < kUprightShare * limit_m) {
    announce(*furthest_m_, true);
    furthest_m_.reset();
  } else if (furthest_m_) {
    furthest_m_ = std::max(*furthest_m_, lean_m);
  } else if (!aim || lean_m <= limit_m) {
    beyond_since_.reset();
  } else if (!beyond_since_) {
    beyond_since_ = now;
  } else if (now - *beyond_since_ >= kShortestLean) {
    announce(lean_m, false);
    furthest_m_ = lean_m;
    beyond_since_.reset();
  }
}

}  // namespace limn::therapy
