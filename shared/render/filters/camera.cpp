#include "shared/render/filters/camera.h"

namespace limn::render {
namespace {

/// Y runs down the picture. Depth is 1 at the near plane and 0 at infinity, which spreads a
/// float's precision evenly.
glm::mat4 projection(const Fov& fov) {
  const glm::vec4 sides = fov.tangents();
  const float width = sides.y - sides.x;
  const float height = sides.w - sides.z;
  return {{2 / width, 0, 0, 0},
          {0, 2 / height, 0, 0},
          {(sides.x + sides.y) / width, (sides.z + sides.w) / height, 0, -1},
          {0, 0, shader::kNearM, 0}};
}

}  // namespace

shader::View view_of(const Eye& eye, const Pose& head) {
  return {.clip_from_world = projection(eye.fov) * eye.pose.inverse().matrix(),
          .head_from_eye = (head.inverse() * eye.pose).matrix(),
          .tangents = eye.fov.tangents(),
          .position = {eye.pose.position, 1}};
}

glm::dmat4 pixel_from_world(const Eye& eye, Extent size) {
  const glm::dvec4 sides = eye.fov.tangents();
  const double across = size.width / (sides.y - sides.x);
  const double down = size.height / (sides.w - sides.z);
  const glm::dmat4 pixel_from_eye{
      {across, 0, 0, 0}, {0, down, 0, 0}, {sides.x * across, sides.z * down, -1, 0}, {0, 0, 0, 1}};
  return pixel_from_eye * glm::dmat4(eye.pose.inverse().matrix());
}

float depth_m_of(std::uint32_t surface) {
  const auto code = static_cast<float>(surface >> shader::kDepthShift);
  return shader::kNearM * std::exp2(code / shader::kDepthCodesPerOctave);
}

float pixels_per_degree(const Fov& fov, Extent size) {
  return glm::radians(static_cast<float>(size.width)) / (fov.tangents().y - fov.tangents().x);
}

gpu::Rect screen_bounds(const Box& box, const shader::View& view, Extent size) {
  std::array<glm::vec4, 8> clip{};
  for (int i = 0; const glm::vec3 corner : box.corners())
    clip[i++] = view.clip_from_world * glm::vec4(corner, 1);

  // The corners beyond the near plane, and the points where the box's edges cross it.
  Box seen;
  for (int i = 0; i < 8; ++i) {
    if (clip[i].w < shader::kNearM) continue;
    seen.add(clip[i] / clip[i].w);
    for (const int axis : {1, 2, 4}) {
      const glm::vec4 other = clip[i ^ axis];
      if (other.w >= shader::kNearM) continue;
      seen.add(glm::mix(clip[i], other, (clip[i].w - shader::kNearM) / (clip[i].w - other.w)) /
               shader::kNearM);
    }
  }
  const auto to_pixels = [&](glm::vec2 point) {
    return (glm::clamp(point, -1.0F, 1.0F) * 0.5F + 0.5F) * glm::vec2(size.width, size.height);
  };
  const glm::ivec2 first(glm::floor(to_pixels(seen.min)));
  const glm::ivec2 end(glm::ceil(to_pixels(seen.max)));
  return {first.x, first.y, end.x, end.y};
}

}  // namespace limn::render
