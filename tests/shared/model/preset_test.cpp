#include "shared/model/preset.h"

#include <rapidcheck.h>

#include "shared/model/built_in.h"
#include "shared/model/document.h"
#include "shared/model/look_blender.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

using model::built_in_preset;
using model::completed;

v1::Preset read(std::string_view json) {
  auto preset = model::read_document<v1::Preset>(Scratch().write("mine.json", json));
  model::validate(preset);
  return preset;
}

TEST(Preset, BuiltInsAreValidAndSurviveAFile) {
  for (const v1::Preset& preset : model::built_in_presets()) {
    EXPECT_EQ(read(model::to_json(preset)).SerializeAsString(), preset.SerializeAsString());
    EXPECT_EQ(model::has_effect(completed(preset)), preset.name() != "plain");
  }
}

TEST(Preset, EveryParameterIsDeclaredInFull) {
  for (model::Field effect : model::declared_fields(*v1::Preset::descriptor())) {
    const auto fields = model::declared_fields(*effect->message_type());
    EXPECT_EQ(std::ssize(fields), effect->message_type()->field_count()) << effect->name();
    EXPECT_EQ(fields.front()->name(), "strength");
    for (model::Field field : fields) {
      EXPECT_NE(model::declaration(field).label(), "") << field->full_name();
      EXPECT_NE(model::declaration(field).help(), "") << field->full_name();
    }
  }
  EXPECT_EQ(error_of([] { model::validate(completed({})); }), "") << "a default is out of range";
}

TEST(Preset, ABadFileIsRefusedByItsCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {R"({"edges": {"width_deg": 7}})", "edges.width_deg: 7 is outside the range 0.05 to 1"},
      {R"({"edges": {"strength": "NaN"}})", "edges.strength"},
      {R"({"fill": {"colour": "red"}})", "fill.colour"},
      {R"({"radial_desaturation": {"steps": 1.5}})", "steps: 1.5 is not a whole number"},
      {R"({"edges": {"widht_deg": 0.2}})", "widht_deg"},
      {R"({"version": 2, "hologram": {}})", "newer Limn"},
      {R"({"edges": {)", "not a valid preset"},
      {std::string(100'000, '['), "not a valid preset"},
      {"", "mine.json: it is empty"}};
  for (const auto& each : cases)
    EXPECT_THAT(error_of([&] { read(each.first); }), HasSubstr(each.second));
}

TEST(Preset, AnUnknownNameListsTheChoices) {
  EXPECT_THAT(error_of([] { built_in_preset("neon"); }),
              testing::AllOf(HasSubstr("\"neon\""), HasSubstr("outline")));
}

TEST(Blend, AnEffectOnOneSideOnlyFades) {
  const v1::Preset outline =
      completed(read(R"({"edges": {"width_deg": 0.8, "colour": "#ff0000"}})"));
  v1::Preset out = completed({});
  model::blend(completed({}), outline, 0.25F, out);
  EXPECT_FLOAT_EQ(out.edges().strength(), 0.25F);
  EXPECT_FLOAT_EQ(out.edges().width_deg(), 0.8F);
  EXPECT_EQ(out.edges().colour(), "#ff0000");

  model::blend(outline, completed(read(R"({"edges": {"width_deg": 0.4, "colour": "#0000ff"}})")),
               0.5F, out);
  EXPECT_FLOAT_EQ(out.edges().width_deg(), 0.6F);
  EXPECT_EQ(out.edges().colour(), "#800080");
}

model::Looks filled(float strength) {
  v1::Preset preset;
  preset.mutable_fill()->set_strength(strength);
  return {completed(preset)};
}

TEST(LookBlender, TakesAThirdOfASecondAndTurnsBackFromWhereItIs) {
  model::LookBlender blender(filled(0));
  const auto strength = [&] { return blender.looks()[0].fill().strength(); };
  ASSERT_TRUE(blender.try_change(filled(1)));
  blender.advance(Seconds(0.15));
  EXPECT_FLOAT_EQ(strength(), 0.5F);
  ASSERT_TRUE(blender.try_change(filled(0)));
  blender.advance(Seconds(0.15));
  EXPECT_FLOAT_EQ(strength(), 0.25F);
  blender.advance(Seconds(5));
  EXPECT_EQ(strength(), 0);
}

TEST(LookBlender, NoCommandsReverseBrightnessMoreThanFourTimesASecond) {
  static constexpr int kFramesPerSecond = 90;
  EXPECT_TRUE(rc::check([] {
    model::LookBlender blender(filled(0));
    std::vector<int> reversals;
    float last = 0;
    float direction = 0;
    const int pace = *rc::gen::inRange(1, 30);
    for (int frame = 0; frame < 4 * kFramesPerSecond; ++frame) {
      if (frame % pace == 0) {
        const float wanted = *rc::gen::element(0.0F, 0.0F, 0.4F, 1.0F, 1.0F);
        RC_ASSERT(blender.try_change(filled(wanted)) || wanted > 0);
      }
      blender.advance(Seconds(1.0 / kFramesPerSecond));
      const float change = blender.looks()[0].fill().strength() - last;
      last += change;
      if (change != 0 && change * std::exchange(direction, change) <= 0) reversals.push_back(frame);
    }
    for (std::size_t i = 4; i < reversals.size(); ++i)
      RC_ASSERT(reversals[i] - reversals[i - 4] >= kFramesPerSecond);
  }));
}

}  // namespace
}  // namespace limn::test
