// The rules that every effect obeys, over every built-in preset in both qualities.

#include "shared/model/built_in.h"
#include "shared/render/camera.h"
#include "tests/shared/render/stereo.h"

namespace limn::test {
namespace {

using render::Quality;

constexpr Extent kEye{458, 480};

class Rule : public testing::TestWithParam<std::tuple<std::string, Quality>> {
 protected:
  static Rig& rig() {
    static std::map<Quality, Rig> rigs;
    const Quality quality = std::get<Quality>(GetParam());
    const render::Settings settings{.eye = kEye, .resolutions = resolutions_for(quality)};
    return rigs.try_emplace(quality, built_in_exercise("sort-cubes"), settings).first->second;
  }

  static double eyes_disagree_by(const Captures& eyes) {
    return disagreement(eyes[0], rig().viewer.eyes[0], eyes[1], rig().viewer.eyes[1]);
  }

  v1::Preset preset = built_in_look(std::get<std::string>(GetParam()));
  model::Looks everywhere{3, preset};
};

/// How far past its own layer a preset may show, in pixels. Antialiasing mixes the pixel on the
/// border; around a line, it looks along the line's edge too.
int reach_of(const v1::Preset& preset, float pixels_per_degree) {
  const v1::Edges& edges = preset.edges();
  const float degrees = edges.strength() > 0 ? edges.width_deg() * (1 + edges.softness()) / 2 : 0;
  return degrees > 0 ? static_cast<int>(degrees * pixels_per_degree) + 9 : 1;
}

TEST_P(Rule, Isolation) {
  const int reach = reach_of(preset, render::pixels_per_degree(rig().viewer.eyes[0].fov, kEye));
  const Captures plain = rig().draw();
  for (int layer = 0; layer < 3; ++layer) {
    model::Looks looks(3, built_in_look("plain"));
    looks[layer] = preset;
    const Captures styled = rig().draw(looks);
    int changed = 0;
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
    EXPECT_EQ(changed > 0, preset.name() != "plain") << "on layer " << layer;
  }
}

TEST_P(Rule, BothEyesAgree) {
  EXPECT_LE(eyes_disagree_by(rig().draw(everywhere)), eyes_disagree_by(rig().draw()) + 4);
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
