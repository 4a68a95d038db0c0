#include "shared/therapy/reach.h"

#include <algorithm>

#include "shared/model/convert.h"
#include "shared/model/fit.h"

namespace limn::therapy {

Envelope::Envelope(const v1::Exercise& exercise, const v1::Fit& fit)
    : fit_(fit),
      head_(model::fitted_head(exercise.scene(), fit).position),
      side_(model::to_side(exercise.task().side())),
      embodiment_(fit, head_) {
  // Or sliding the work into the other arm's half would pass for bringing it within reach.
  for (const Side side : kSides) {
    const v1::Arm& other = model::arm_of(fit, opposite(side));
    if (side_ || model::arm_of(fit, side).has_reach() || !other.has_reach()) continue;
    v1::Reach& borrowed = *model::arm_of(fit_, side).mutable_reach() = other.reach();
    std::ranges::reverse(*borrowed.mutable_distance_m());
  }
}

float Envelope::excess_m(glm::vec3 place) const {
  constexpr float kComfortable = 0.9F;
  constexpr auto& kBearings = model::kReachBearingsDeg;
  const Side side = side_.value_or(place.x < head_.x ? Side::kLeft : Side::kRight);
  const auto& distances = reach_of(side).distance_m();
  if (distances.empty()) return 0;

  const glm::vec3 offset = embodiment_.real_place(side, place) - head_;
  const float at = std::clamp((bearing_deg(offset) - kBearings[0]) / (kBearings[1] - kBearings[0]),
                              0.0F, kBearings.size() - 1.001F);
  const auto before = static_cast<int>(at);
  return level_length(offset) -
         kComfortable * std::lerp(distances[before], distances[before + 1], at - std::floor(at));
}

float Envelope::highest_m() const {
  float above_eyes = model::kLongestReachM;
  for (const Side side : kSides) {
    if (side_.value_or(side) == side && !reach_of(side).distance_m().empty())
      above_eyes = std::min(above_eyes, reach_of(side).height_m());
  }
  return head_.y + above_eyes;
}

const v1::Reach& Envelope::reach_of(Side side) const {
  return model::arm_of(fit_, embodiment_.driver(side)).reach();
}

}  // namespace limn::therapy
