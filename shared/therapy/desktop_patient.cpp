#include "shared/therapy/desktop_patient.h"

#include <algorithm>
#include <utility>

#include "shared/therapy/scripted_patient.h"

namespace limn::therapy {
namespace {

/// The distance of the places that matter, weighted toward those nearest to the ray.
float distance_along(glm::vec3 eye, glm::vec3 ray, const Goal& goal) {
  float sum = 0;
  float weights = 0;
  for (const auto* places : {&goal.way, &goal.other_starts, &goal.wrong_ends}) {
    for (const glm::vec3 place : *places) {
      const float weight = std::pow(1 + angle_deg(ray, place - eye), -4.0F);
      sum += weight * glm::distance(place, eye);
      weights += weight;
    }
  }
  return sum / weights;
}

}  // namespace

Body DesktopPatient::step(Seconds now, const DesktopInput& input, const std::optional<Goal>& goal) {
  constexpr float kHoverM = 0.1F;
  constexpr float kArmM = 0.9F;
  constexpr float kSpeedMps = 1.2F;
  constexpr Seconds kClosingTime{0.15};
  const Seconds step = now - std::exchange(last_step_, now);

  Body body{
      {head_.position, glm::angleAxis(glm::radians(-input.turn_deg.x), kUp) * head_.orientation *
                           glm::angleAxis(glm::radians(input.turn_deg.y), kRight)}};
  const glm::vec4 sides = screen_fov().tangents();
  const glm::vec2 through =
      glm::mix(glm::vec2(sides.x, sides.z), glm::vec2(sides.y, sides.w), input.pointer);
  const glm::vec3 ray = body.head.orientation * glm::normalize(glm::vec3(through, -1));

  if (goal) {
    const float wanted = distance_along(head_.position, ray, *goal) - (input.pressed ? 0 : kHoverM);
    distance_m_ = moved_toward(distance_m_, std::min(wanted, kArmM),
                               kSpeedMps * static_cast<float>(step.count()));
  }
  grip_ = moved_toward(grip_, input.pressed ? 1 : 0, static_cast<float>(step / kClosingTime));

  const Side other = opposite(input.side);
  body.hand(other) = breathing(resting_hand(other, head_), now);
  if (!input.hidden) {
    const Pose pose{head_.position + ray * distance_m_,
                    resting_hand(input.side, head_).pose.orientation};
    body.hand(input.side) = breathing({pose, grip_}, now);
  }
  return body;
}

}  // namespace limn::therapy
