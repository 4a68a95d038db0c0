#include "shared/render/filters/look_table.h"

#include "shared/model/look_blender.h"
#include "tests/shared/render/rig.h"

namespace limn::test {
namespace {

TEST(LookTable, PacksAgainOnlyWhenTheLooksOrTheirScaleChange) {
  int packed = 0;
  render::LookTable table;
  table.add_packer([&](const v1::Preset& preset, float scale, render::shader::Look& row) {
    ++packed;
    if (preset.dim().strength() > 0) row.cues.dim = preset.dim().strength() * scale;
  });
  const auto dimmed = table.add_test(render::uses(&v1::Preset::dim));
  const model::SceneState state;
  const auto dim_of = [&](const model::LookBlender& blender, float scale) {
    render::shader::Globals globals{.pixels_per_degree = scale};
    table.update({.looks = blender.looks(), .scene = state, .looks_revision = blender.revision()},
                 globals);
    return globals.looks[1].cues.dim;
  };

  const v1::Preset half = look(R"({"dim": {"strength": 0.5}})");
  model::LookBlender blender({look("{}"), half});
  for (int frame = 0; frame < 5; ++frame) {
    blender.advance(Seconds(0.1));
    EXPECT_EQ(dim_of(blender, 1), 0.5F);
  }
  EXPECT_EQ(packed, 2);
  EXPECT_EQ(table.passing(dimmed), 0b10);
  EXPECT_EQ(dim_of(blender, 2), 1);
  EXPECT_EQ(dim_of(model::LookBlender({half, look("{}")}), 2), 0);

  ASSERT_TRUE(blender.try_change({half, look("{}")}));
  blender.advance(model::kBlendTime / 2);
  EXPECT_NEAR(dim_of(blender, 1), 0.25F, 1e-3);
  EXPECT_EQ(table.passing(dimmed), 0b11);
}

}  // namespace
}  // namespace limn::test
