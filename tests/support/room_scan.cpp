#include "tests/support/room_scan.h"

#include <fmt/core.h>
#include <glm/gtc/type_precision.hpp>

namespace limn::test::room_scan {

std::string ply(float spacing_m) {
  constexpr float kDoorHeightM = 2;
  std::string points;
  int count = 0;
  // A box with no thickness, whose edges all have points on them.
  const auto add = [&](glm::vec3 from, glm::vec3 to, glm::u8vec3 colour) {
    const glm::ivec3 steps = glm::round((to - from) / spacing_m);
    const glm::vec3 step = (to - from) / glm::vec3(glm::max(steps, 1));
    for (int z = 0; z <= steps.z; ++z) {
      for (int y = 0; y <= steps.y; ++y) {
        for (int x = 0; x <= steps.x; ++x, ++count) {
          const glm::vec3 point = from + step * glm::vec3(x, y, z);
          points.append(reinterpret_cast<const char*>(&point), sizeof point);
          points.append(reinterpret_cast<const char*>(&colour), sizeof colour);
        }
      }
    }
  };
  const glm::vec3 far = kBounds.max;
  const glm::u8vec3 wall{214, 200, 170};
  add({0, 0, 0}, {far.x, far.y, 0}, {140, 100, 70});
  add({0, 0, far.z}, far, {240, 240, 240});
  for (const float x : {0.0F, far.x}) add({x, 0, 0}, {x, far.y, far.z}, {170, 190, 170});
  for (const float y : {0.0F, far.y}) add({0, y, 0}, {far.x, y, far.z}, {150, 160, 190});
  add({0, kDoorWallY, 0}, {kDoorLeftX, kDoorWallY, far.z}, wall);
  add({kDoorRightX, kDoorWallY, 0}, {far.x, kDoorWallY, far.z}, wall);
  add({kDoorLeftX, kDoorWallY, kDoorHeightM}, {kDoorRightX, kDoorWallY, far.z}, wall);
  return fmt::format(
             "ply\nformat binary_little_endian 1.0\nelement vertex {}\nproperty float x\n"
             "property float y\nproperty float z\nproperty uchar red\nproperty uchar green\n"
             "property uchar blue\nend_header\n",
             count) +
         points;
}

}  // namespace limn::test::room_scan
