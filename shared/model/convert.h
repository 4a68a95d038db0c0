#pragma once

#include "limn/v1/geometry.pb.h"
#include "shared/base/space.h"

namespace limn::model {

inline glm::vec3 to_glm(const v1::Vec3& vector) { return {vector.x(), vector.y(), vector.z()}; }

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
