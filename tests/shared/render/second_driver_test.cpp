#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "studio/bench/similarity.h"
#include "tests/shared/render/drivers.h"
#include "tests/shared/render/rig.h"

namespace limn::test {
namespace {

/// One exercise, on the usual device and on SwiftShader.
class SecondDriver : public testing::Test {
 protected:
  void expect_alike(const model::Looks& looks, const std::string& what) {
    const Captures expected = usual.draw(looks);
    const Captures drawn = second.draw(looks);
    for (std::size_t eye = 0; eye < 2; ++eye) {
      const double psnr_db = bench::psnr_db({&drawn[eye], 1}, {&expected[eye], 1});
      RecordProperty(fmt::format("{}-{}", what, eye), fmt::format("{:.1f}", psnr_db));
      EXPECT_GE(psnr_db, kLeastPsnrBetweenDriversDb) << what << ", eye " << eye;
    }
    EXPECT_LT(bench::psnr_db({&drawn.front(), 1}, {&drawn.back(), 1}),
              kLeastPsnrBetweenDriversDb - 5)
        << "an empty picture or the other eye's would pass for " << what;
  }

  const v1::Exercise& exercise = built_in_exercise("sort-cubes");
  render::Settings settings{.eye = {302, 317}, .reprojected_scale = 1};
  Rig usual{exercise, settings};
  Rig second{exercise, settings, swiftshader()};
};

TEST_F(SecondDriver, DrawsEveryStrategyAlikeOnThePlainMultiviewPath) {
  ASSERT_THAT(swiftshader().name(), HasSubstr("SwiftShader"));
  ASSERT_EQ(swiftshader().view_workaround(), nullptr);
  for (const v1::Strategy& strategy : model::built_in_strategies())
    expect_alike(model::looks_of(strategy, exercise.scene()), strategy.name());
}

TEST_F(SecondDriver, ReprojectsARoomAlike) {
  const model::Looks looks = model::looks_of(model::built_in_strategy("focus"), exercise.scene());
  Pose moved = model::starting_head(exercise.scene());
  moved.position.x += 0.05F;
  for (Rig* rig : {&usual, &second}) {
    rig->budget.detail = render::Detail{resolutions_for(render::Quality::kReduced), 1, 4};
    rig->draw(looks);
    rig->viewer = typical_headset(moved);
  }
  expect_alike(looks, "warped");
}

}  // namespace
}  // namespace limn::test
