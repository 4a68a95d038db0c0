#include "tests/shared/render/stereo.h"

namespace limn::test {

double disagreement(const Capture& from, const Eye& from_eye, const Capture& to,
                    const Eye& to_eye) {
  const Extent size = to.colour.size;
  // The blur is linear, so blurring the difference is the same as blurring both. The fourth channel
  // marks the pixels that count.
  assets::Grid<glm::vec4> differences(size, glm::vec4(0));
  for_each_pixel(size, [&](int x, int y) {
    const glm::vec3 there =
        project(from_eye, size, unproject(to_eye, size, {x, y}, to.depth_m.at(x, y)));
    if (!(there.x >= 0 && there.y >= 0) || there.x >= size.width - 1.0 ||
        there.y >= size.height - 1.0)
      return;
    const glm::ivec2 nearest(glm::round(there));
    if (std::abs(from.depth_m.at(nearest.x, nearest.y) / there.z - 1) > 0.02) return;

    const glm::ivec2 corner(there);
    const auto tap = [&](int dx, int dy) {
      return glm::vec3(from.colour.at(corner.x + dx, corner.y + dy));
    };
    const glm::vec2 part = glm::fract(there);
    const glm::vec3 warped = glm::mix(glm::mix(tap(0, 0), tap(1, 0), part.x),
                                      glm::mix(tap(0, 1), tap(1, 1), part.x), part.y);
    differences.at(x, y) = {warped - glm::vec3(to.colour.at(x, y)), 1};
  });

  double total = 0;
  int count = 0;
  for_each_pixel(size, [&](int x, int y) {
    if (differences.at(x, y).a == 0) return;
    glm::vec4 sum(0);
    for (int i = 0; i < 25; ++i) sum += differences.clamped(x + i % 5 - 2, y + i / 5 - 2);
    total += (std::abs(sum.r) + std::abs(sum.g) + std::abs(sum.b)) / (3 * sum.a);
    ++count;
  });
  EXPECT_GT(count, size.area() / 2) << "the views barely overlap";
  return total / count;
}

}  // namespace limn::test
