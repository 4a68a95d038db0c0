#include "shared/render/filters/camera.h"
#include "tests/shared/render/rig.h"

namespace limn::test {
namespace {

constexpr Extent kContourEye{480, 500};
constexpr assets::Rgba kBlack{0, 0, 0, 255};

/// A square before a wall, all black, so that only white lines show.
Panels square() {
  Panels panels(3);
  panels.add(0, {0, 0, -3}, {20, 20}, kBlack);
  panels.add(1, {0, 0, -1}, {0.4F, 0.4F}, kBlack);
  return panels;
}

float ink_in_middle_row(const Capture& capture) {
  constexpr int kRow = kContourEye.height / 2;
  float pixels = 0;
  for (int x = 0; x < kContourEye.width; ++x)
    pixels += static_cast<float>(capture.colour.at(x, kRow).r) / 255;
  return pixels;
}

TEST(Contours, LeaveAnEmptyBackgroundAloneBeyondTheirReach) {
  Panels panels(1);
  panels.add(0, {0, 0, -1}, {0.4F, 0.4F}, kBlack);
  Rig rig(panels.content, {.eye = kContourEye});
  const Capture plain = rig.draw()[0];
  const Capture lined = rig.draw({look(R"({"edges": {"softness": 0.6}})")})[0];
  int changed = 0;
  for_each_pixel(kContourEye, [&](int x, int y) {
    if (lined.colour.at(x, y) != plain.colour.at(x, y) && !is_near_layer(plain, x, y, 0, 12))
      ++changed;
  });
  EXPECT_EQ(changed, 0);
}

TEST(Contours, AreAsWideAsTheirAngleAtAnyResolution) {
  for (const render::Quality quality : {render::Quality::kFull, render::Quality::kReduced}) {
    Rig rig(square().content, {.eye = kContourEye, .resolutions = resolutions_for(quality)});
    const float degree = render::pixels_per_degree(rig.viewer.eyes[0].fov, kContourEye);
    for (const float softness : {0.0F, 0.6F}) {
      for (const float width : {0.6F, 1.0F}) {
        const std::string preset = fmt::format(
            R"({{"edges": {{"width_deg": {}, "softness": {}, "details": 0, "colour": "#ffffff"}}}})",
            width, softness);
        EXPECT_NEAR(ink_in_middle_row(rig.draw({look("{}"), look(preset)})[0]) / 2, width * degree,
                    0.4)
            << preset;
      }
    }
  }
}

TEST(Contours, NeverCoverSomethingNearer) {
  Panels panels = square();
  panels.add(2, {0.1F, 0, -0.5F}, {0.15F, 0.1F}, kBlack);
  Rig rig(panels.content, {.eye = kContourEye, .antialias = false});
  for (const char* softness : {"0", "1"}) {
    const v1::Preset lines = look(fmt::format(
        R"({{"edges": {{"width_deg": 1, "softness": {}, "details": 0, "colour": "#ffffff"}}}})",
        softness));
    const Capture capture = rig.draw({look("{}"), lines})[0];
    std::array<int, 3> inked{};
    for_each_pixel(kContourEye, [&](int x, int y) {
      inked.at(capture.layer.at(x, y)) += capture.colour.at(x, y).r > 0;
    });
    EXPECT_GT(inked[0], 100) << "a line may extend outside its object";
    EXPECT_EQ(inked[2], 0);
  }
}

TEST(Contours, CanTakeTheirObjectsOwnColour) {
  Panels panels(2);
  panels.add(0, {0, 0, -3}, {20, 20}, kBlack);
  panels.add(1, {0, 0, -1}, {0.4F, 0.4F}, {0, 255, 0, 255});
  Rig rig(panels.content, {kContourEye});
  const Capture capture = rig.draw(
      {look("{}"),
       look(R"({"edges": {"width_deg": 1, "own_colour": 1}, "fill": {"colour": "#000000"}})")})[0];
  EXPECT_GT(std::ranges::count(capture.colour.pixels, assets::Rgba(0, 255, 0, 255)), 300);
  EXPECT_EQ(capture.colour.at(kContourEye.width / 2, kContourEye.height / 2), kBlack);
}

}  // namespace
}  // namespace limn::test
