#pragma once

#include <optional>

#include "limn/v1/geometry.pb.h"
#include "shared/base/space.h"

namespace limn::model {

inline glm::vec3 to_glm(const v1::Vec3& vector) { return {vector.x(), vector.y(), vector.z()}; }

inline Pose to_pose(const v1::Pose& pose) {
  const v1::Quat& turn = pose.orientation();
  return {to_glm(pose.position_m()), {turn.w(), turn.x(), turn.y(), turn.z()}};
}

inline std::optional<Side> to_side(v1::Side side) {
  if (side != v1::SIDE_LEFT && side != v1::SIDE_RIGHT) return std::nullopt;
  return side == v1::SIDE_LEFT ? Side::kLeft : Side::kRight;
}

inline v1::Side to_message(std::optional<Side> side) {
  return !side ? v1::SIDE_NONE : side == Side::kLeft ? v1::SIDE_LEFT : v1::SIDE_RIGHT;
}

inline void assign(v1::Vec3& out, glm::vec3 vector) {
  out.set_x(vector.x);
  out.set_y(vector.y);
  out.set_z(vector.z);
}

inline void assign(v1::Pose& out, const Pose& pose) {
  assign(*out.mutable_position_m(), pose.position);
  v1::Quat& orientation = *out.mutable_orientation();
  orientation.set_x(pose.orientation.x);
  orientation.set_y(pose.orientation.y);
  orientation.set_z(pose.orientation.z);
  orientation.set_w(pose.orientation.w);
}

}  // namespace limn::model
