// The rules that every effect obeys, over every built-in preset in both qualities.

#include "shared/base/colour.h"
#include "shared/model/built_in.h"
#include "shared/model/look_blender.h"
#include "shared/render/filters/camera.h"
#include "tests/shared/render/stereo.h"

namespace limn::test {
namespace {

using render::Quality;

constexpr Extent kEye{458, 480};

class Rule : public testing::TestWithParam<std::tuple<std::string, Quality>> {
 protected:
  static Rig& rig() {
    static std::map<Quality, Rig> rigs;
    return rigs
        .try_emplace(std::get<Quality>(GetParam()), built_in_exercise("sort-cubes"), settings(kEye))
        .first->second;
  }

  static render::Settings settings(Extent eye) {
    return {.eye = eye, .resolutions = resolutions_for(std::get<Quality>(GetParam()))};
  }

  /// A renderer for a test's own scene, which all presets share.
  static Rig& rig_of(const std::string& name, const Panels& panels, render::Settings with) {
    static std::map<std::pair<std::string, Quality>, Rig> rigs;
    with.views = 1;
    return rigs.try_emplace({name, std::get<Quality>(GetParam())}, panels.content, with)
        .first->second;
  }

  static double eyes_disagree_by(const Captures& eyes) {
    return disagreement(eyes[0], rig().viewer.eyes[0], eyes[1], rig().viewer.eyes[1]);
  }

  v1::Preset preset = built_in_look(std::get<std::string>(GetParam()));
  model::Looks everywhere{3, preset};
};

/// How far past its own layer a preset may show, in pixels. Antialiasing mixes the pixel on the
/// border; around a line, or a hole for the real room, it looks along the edge too.
int reach_of(const v1::Preset& preset, float pixels_per_degree) {
  const v1::Edges& edges = preset.edges();
  const v1::Strokes& strokes = preset.strokes();
  const float degrees =
      std::max({edges.strength() > 0 ? edges.width_deg() * (1 + edges.softness()) / 2 : 0,
                strokes.strength() > 0 ? strokes.width_deg() + strokes.looseness_deg() : 0,
                preset.highlight().strength() > 0 ? preset.highlight().halo_deg() : 0});
  const bool makes_edges = degrees > 0 || preset.passthrough().strength() > 0;
  return makes_edges ? static_cast<int>(degrees * pixels_per_degree) + 9 : 1;
}

TEST_P(Rule, Isolation) {
  const int reach = reach_of(preset, render::pixels_per_degree(rig().viewer.eyes[0].fov, kEye));
  // The real room shows only in a headset that blends with it.
  std::optional<Rig> blending;
  if (preset.passthrough().strength() > 0) {
    render::Settings with = settings(kEye);
    with.passthrough = true;
    blending.emplace(built_in_exercise("sort-cubes"), with);
  }
  Rig& headset = blending ? *blending : rig();
  const Captures plain = headset.draw();
  int changed = 0;
  for (int layer = 0; layer < 3; ++layer) {
    model::Looks looks(3, built_in_look("plain"));
    looks[layer] = preset;
    const Captures styled = headset.draw(looks);
    int strayed = 0;
    for (int eye = 0; eye < 2; ++eye) {
      for_each_pixel(kEye, [&](int x, int y) {
        if (styled[eye].colour.at(x, y) == plain[eye].colour.at(x, y)) return;
        ++changed;
        strayed +=
            plain[eye].layer.at(x, y) != layer && !is_near_layer(plain[eye], x, y, layer, reach);
      });
    }
    EXPECT_EQ(strayed, 0) << "from layer " << layer;
  }
  EXPECT_EQ(changed > 0, preset.name() != "plain");
}

TEST_P(Rule, BothEyesAgree) {
  EXPECT_LE(eyes_disagree_by(rig().draw(everywhere)), eyes_disagree_by(rig().draw()) + 4);
}

TEST_P(Rule, NoColourBleedsIntoAnotherLayer) {
  const auto behind = [&](const std::string& name, assets::Rgba colour) {
    Panels panels(2);
    panels.add(0, {0, 0, -2}, {9, 9}, colour);
    panels.add(1, {0, 0, -1}, {0.6F, 0.6F}, {150, 140, 130, 255});
    panels.content.scene.mutable_objects(1)->mutable_rotation_deg()->set_z(20);
    render::Settings sharp = settings(kEye);
    sharp.antialias = false;
    return rig_of(name, panels, sharp).draw({preset, preset}).front();
  };
  const Capture red = behind("red", {255, 0, 0, 255});
  const Capture green = behind("green", {0, 255, 0, 255});
  int worst = 0;
  for_each_pixel(kEye, [&](int x, int y) {
    if (red.layer.at(x, y) == 1)
      worst = std::max(worst, difference(red.colour.at(x, y), green.colour.at(x, y)));
  });
  EXPECT_EQ(worst, 0);
}

TEST_P(Rule, StillMeansStill) {
  for (v1::Preset& each : everywhere) each.mutable_highlight()->set_pulse(0);
  const Viewer start = rig().viewer;
  const auto with_slow_turn = [&](const model::Looks& looks) {
    const Capture before = rig().draw(looks)[0];
    rig().time = Seconds(0.37);
    EXPECT_TRUE(rig().draw(looks)[0].colour == before.colour);

    // One frame at 90 Hz of a head that moves 9 cm and turns 9 degrees in a second.
    rig().time += Seconds(1.0 / 90);
    rig().viewer =
        typical_headset(start.head * Pose{{0.001F, 0, 0}, glm::angleAxis(glm::radians(0.1F), kUp)});
    const double change =
        disagreement(before, start.eyes[0], rig().draw(looks)[0], rig().viewer.eyes[0]);
    rig().viewer = start;
    rig().time = Seconds(0);
    return change;
  };
  EXPECT_LE(with_slow_turn(everywhere), with_slow_turn({}) + 2);
}

/// The most reversals of 10 % or more in relative luminance (WCAG 2.3.1) within any one second.
std::size_t most_reversals(const std::vector<float>& luminance, std::size_t frames_per_second) {
  std::vector<std::size_t> frames;
  float low = luminance.front();
  float high = low;
  int direction = 0;
  std::size_t most = 0;
  for (std::size_t frame = 0; frame < luminance.size(); ++frame) {
    const float now = luminance[frame];
    const int turn = direction <= 0 && now >= low + 0.1F    ? 1
                     : direction >= 0 && now <= high - 0.1F ? -1
                                                            : 0;
    low = turn != 0 ? now : std::min(low, now);
    high = turn != 0 ? now : std::max(high, now);
    if (turn == 0) continue;
    direction = turn;
    frames.push_back(frame);
    std::erase_if(frames,
                  [&](std::size_t earlier) { return frame - earlier >= frames_per_second; });
    most = std::max(most, frames.size());
  }
  return most;
}

TEST_P(Rule, NoFlashing) {
  constexpr int kFramesPerSecond = 30;
  constexpr Extent kSmall{64, 68};
  Panels panels(1);
  panels.add(0, {0, 0, -2}, {9, 9}, {200, 190, 150, 255});
  panels.add(0, {0, 0, -1}, {0.6F, 0.6F}, {20, 90, 200, 255});
  Rig& small = rig_of("flash", panels, settings(kSmall));
  small.state.target = model::ObjectIndex{1};

  // A therapist who switches to and fro six times a second.
  const std::array<model::Looks, 2> looks{{{built_in_look("plain")}, {preset}}};
  model::LookBlender blender(looks[0]);
  assets::Grid<std::vector<float>> luminances(kSmall);
  for (int frame = 0; frame < 2 * kFramesPerSecond; ++frame) {
    if (frame % 5 == 1) blender.try_change(looks[1 - frame / 5 % 2]);
    blender.advance(Seconds(1.0 / kFramesPerSecond));
    small.time = Seconds(1.0 * frame / kFramesPerSecond);
    const assets::Image picture = small.draw(blender.looks())[0].colour;
    for_each_pixel(kSmall, [&](int x, int y) {
      luminances.at(x, y).push_back(
          glm::dot(to_linear(glm::vec3(picture.at(x, y)) / 255.0F), {0.2126F, 0.7152F, 0.0722F}));
    });
  }
  // Three flashes are six reversals. More than that may cover up to a quarter of any 10 degrees,
  // which is 5 pixels here.
  assets::Grid<int> flashing(kSmall);
  for_each_pixel(kSmall, [&](int x, int y) {
    flashing.at(x, y) = most_reversals(luminances.at(x, y), kFramesPerSecond) > 6;
  });
  int most = 0;
  for_each_pixel(kSmall, [&](int x, int y) {
    int count = 0;
    for (int i = 0; i < 25; ++i) count += flashing.clamped(x + i % 5, y + i / 5);
    most = std::max(most, count);
  });
  EXPECT_LE(most, 25 / 4);
}

/// A white layer whose top edge is nearly level, on black.
Panels slope() {
  Panels panels(2);
  panels.add(0, {0, 0, -3}, {20, 20}, {0, 0, 0, 255});
  panels.add(1, {0, -1, -1}, {4, 2}, assets::Rgba(255));
  panels.content.scene.mutable_objects(1)->mutable_rotation_deg()->set_z(9);
  return panels;
}

/// The typical change from one pixel to the next along the slope, as a fraction of the contrast
/// across it. A staircase changes all at once, which gives 1.
double step_size(const Capture& capture) {
  double weighted = 0;
  double total = 0;
  for (int x = 20; x < kEye.width - 20; ++x) {
    int edge = 0;
    while (capture.layer.at(x, edge) == 0) ++edge;
    int contrast = 1;
    for (int y = edge - 6; y <= edge + 6; ++y)
      contrast = std::max<int>(contrast, capture.colour.at(x, y).g);
    for (int y = edge - 5; y <= edge + 5; ++y) {
      const double change = std::abs(capture.colour.at(x + 1, y).g - capture.colour.at(x, y).g);
      weighted += change * change / contrast;
      total += change;
    }
  }
  return weighted / total;
}

TEST_P(Rule, CleanLines) {
  EXPECT_LT(step_size(rig_of("slope", slope(), settings(kEye)).draw({look("{}"), preset})[0]), 0.5);
}

TEST(Rules, AStaircaseFailsTheCleanLinesTest) {
  EXPECT_GT(step_size(Rig(slope().content, {.eye = kEye, .antialias = false}).draw()[0]), 0.99);
}

TEST(Rules, AScreenFixedPatternFailsTheBothEyesTest) {
  Rig rig(built_in_exercise("sort-cubes"), {kEye});
  Captures eyes = rig.draw();
  const auto measure = [&] {
    return disagreement(eyes[0], rig.viewer.eyes[0], eyes[1], rig.viewer.eyes[1]);
  };
  const double plain = measure();
  for (Capture& eye : eyes) {
    for_each_pixel(kEye, [&](int x, int y) { eye.colour.at(x, y) /= (x + y) % 12 < 4 ? 2 : 1; });
  }
  EXPECT_GT(measure(), plain + 4);
}

TEST(Rules, TheFlashCounterCounts) {
  EXPECT_EQ(most_reversals({0, 1, 0, 1, 0, 1, 0, 1, 0}, 30), 8);
  EXPECT_EQ(most_reversals({0, 0.3F, 0.6F, 0.55F, 0.9F}, 30), 1);
}

std::vector<std::string> preset_names() {
  std::vector<std::string> names;
  for (const v1::Preset& preset : model::built_in_presets()) names.push_back(preset.name());
  return names;
}

std::string case_name(const testing::TestParamInfo<Rule::ParamType>& info) {
  std::string name = std::get<std::string>(info.param);
  std::ranges::replace(name, '-', '_');
  return name + (std::get<Quality>(info.param) == Quality::kFull ? "_full" : "_reduced");
}

INSTANTIATE_TEST_SUITE_P(BuiltIn, Rule,
                         testing::Combine(testing::ValuesIn(preset_names()),
                                          testing::Values(Quality::kFull, Quality::kReduced)),
                         case_name);

}  // namespace
}  // namespace limn::test
