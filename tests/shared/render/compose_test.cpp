#include "tests/shared/render/rig.h"

namespace limn::test {
namespace {

constexpr Extent kEye{192, 200};
constexpr assets::Rgba kOrange{230, 120, 20, 255};

/// Draws a wall in a look, and compares both eyes with `expected`, a function of the point seen.
void expect_wall(const std::string& preset, const std::function<glm::vec3(glm::vec3)>& expected) {
  Panels panels(1);
  panels.add(0, {0, 0, -1}, {9, 9}, kOrange);
  Rig rig(panels.content, {.eye = kEye, .antialias = false});
  const Captures captures = rig.draw({look(preset)});
  for (int eye = 0; eye < 2; ++eye) {
    int worst = 0;
    for_each_pixel(kEye, [&](int x, int y) {
      const glm::vec3 colour = expected(unproject(rig.viewer.eyes[eye], kEye, {x, y}, 1));
      worst = std::max(worst, difference(captures[eye].colour.at(x, y), assets::to_rgba(colour)));
    });
    EXPECT_LE(worst, 2) << preset;
  }
}

glm::vec3 greyed(float amount) {
  const glm::vec3 colour = glm::vec3(kOrange) / 255.0F;
  return glm::mix(colour, glm::vec3(0.299F * colour.r + 0.587F * colour.g + 0.114F * colour.b),
                  amount);
}

float ramp(float value, float start, float length) {
  return std::clamp((value - start) / length, 0.0F, 1.0F);
}

TEST(Compose, RadialDesaturationIsMeasuredFromTheHead) {
  expect_wall(
      R"({"radial_desaturation": {"strength": 0.9, "start_deg": 10, "ramp_deg": 25}})",
      [](glm::vec3 point) { return greyed(0.9F * ramp(angle_deg(point, kAhead), 10, 25)); });
}

TEST(Compose, DistanceDesaturationCanGoInSteps) {
  expect_wall(R"({"distance_desaturation": {"start_m": 1.1, "ramp_m": 0.6}})",
              [](glm::vec3 point) { return greyed(ramp(glm::length(point), 1.1F, 0.6F)); });
  expect_wall(
      R"({"distance_desaturation": {"start_m": 1.1, "ramp_m": 0.6, "steps": 2}})",
      [](glm::vec3 point) {
        return greyed(
            (ramp(glm::length(point), 1.1F, 0.025F) + ramp(glm::length(point), 1.4F, 0.025F)) / 2);
      });
}

TEST(Compose, AFillMixesTowardItsColour) {
  expect_wall(R"({"fill": {"strength": 0.6, "colour": "#0000ff"}})", [](glm::vec3) {
    return glm::mix(greyed(0), {0, 0, 1}, 0.6F);
  });
}

}  // namespace
}  // namespace limn::test
