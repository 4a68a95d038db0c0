#include "shared/base/space.h"

#include <cmath>

namespace limn {

Pose Pose::inverse() const {
  const glm::quat back = glm::conjugate(orientation);
  return {back * -position, back};
}

Pose Pose::mirrored() const {
  return {{-position.x, position.y, position.z},
          {orientation.w, orientation.x, -orientation.y, -orientation.z}};
}

glm::mat4 Pose::matrix() const {
  glm::mat4 result = glm::mat4_cast(orientation);
  result[3] = glm::vec4(position, 1);
  return result;
}

void Box::add(glm::vec3 point) {
  min = glm::min(min, point);
  max = glm::max(max, point);
}

void Box::add(const Box& other) {
  min = glm::min(min, other.min);
  max = glm::max(max, other.max);
}

std::array<glm::vec3, 8> Box::corners() const {
  std::array<glm::vec3, 8> result{};
  for (int i = 0; i < 8; ++i) result[i] = glm::mix(min, max, glm::bvec3(i & 1, i & 2, i & 4));
  return result;
}

Box Box::transformed(const glm::mat4& matrix) const {
  Box result;
  for (const glm::vec3 corner : corners()) result.add(matrix * glm::vec4(corner, 1));
  return result;
}

Viewer typical_headset(const Pose& head) {
  constexpr float kHalfPupilDistanceM = 0.0315F;
  const float outer = glm::radians(52.0F);
  const float inner = glm::radians(45.0F);
  const float up = glm::radians(48.0F);
  const float down = glm::radians(-50.0F);
  return {head,
          {{{head * Pose{-kRight * kHalfPupilDistanceM}, {-outer, inner, up, down}},
            {head * Pose{kRight * kHalfPupilDistanceM}, {-inner, outer, up, down}}}}};
}

Fov screen_fov() {
  return {std::atan(-0.96F), std::atan(0.96F), std::atan(0.54F), std::atan(-0.9F)};
}

glm::vec3 toward_bearing(float degrees) {
  return {std::sin(glm::radians(degrees)), 0, -std::cos(glm::radians(degrees))};
}

float bearing_deg(glm::vec3 direction) {
  return glm::degrees(std::atan2(direction.x, -direction.z));
}

float level_length(glm::vec3 offset) { return std::hypot(offset.x, offset.z); }

bool is_facing(const Pose& head, glm::vec3 place, float within_deg) {
  const glm::vec3 gaze = head.orientation * kAhead;
  const glm::vec3 toward = place - head.position;
  return std::abs(std::remainder(bearing_deg(gaze) - bearing_deg(toward), 360.0F)) <= within_deg &&
         std::abs(angle_deg(gaze, kUp) - angle_deg(toward, kUp)) <= within_deg + 25;
}

float angle_deg(glm::vec3 a, glm::vec3 b) {
  return glm::degrees(std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b)));
}

}  // namespace limn
