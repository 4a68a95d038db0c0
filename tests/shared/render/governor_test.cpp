#include "shared/render/governor.h"

#include "tests/support/support.h"

namespace limn::test {
namespace {

using render::Detail;
using render::Quality;

constexpr Seconds kBudget{1.0 / 90};

class Governor : public testing::Test {
 protected:
  /// `load` gives a frame's cost as a fraction of the budget. Returns each change.
  std::vector<Detail> run(int frames, const std::function<double(const Detail&)>& load) {
    std::vector<Detail> changes;
    for (int frame = 0; frame < frames; ++frame) {
      if (governor.observe(load(governor.detail()) * kBudget, kBudget))
        changes.push_back(governor.detail());
    }
    return changes;
  }

  render::Governor governor{resolutions_for(Quality::kFull)};
};

TEST_F(Governor, LowersTheStagesToTheirLimitsBeforeTheScaleAndRecoversInReverse) {
  const std::vector<Detail> down =
      run(200, [](const Detail& detail) { return 2 + 1.0 / detail.styled_every; });
  ASSERT_GT(down.size(), 3);
  for (const Detail& detail : down)
    EXPECT_TRUE(detail.scale == 1 || detail.resolutions == resolutions_for(Quality::kReduced));
  for (const Detail& detail : down) EXPECT_TRUE(detail.styled_every == 1 || detail.scale == 0.5F);
  EXPECT_EQ(down.back().styled_every, 4);

  EXPECT_TRUE(run(200, [](const Detail&) { return 0.1; }).empty()) << "it waits 3 s";
  const std::vector<Detail> up = run(90 * 60, [](const Detail&) { return 0.1; });
  EXPECT_EQ(up.size(), down.size());
  EXPECT_EQ(up.back(), Detail());
}

TEST_F(Governor, GivesUpReprojectionThatCostsMoreThanItSavesUntilTheLookGetsDearer) {
  const auto with_styling = [](double cost) {
    return [cost](const Detail& detail) {
      return cost / detail.styled_every + (detail.styled_every > 1 ? 1.2 : 0);
    };
  };
  run(300, with_styling(1));
  EXPECT_EQ(governor.detail().styled_every, 1);
  EXPECT_TRUE(run(3000, with_styling(1)).empty());
  run(300, with_styling(4));
  EXPECT_EQ(governor.detail().styled_every, 4);
}

TEST_F(Governor, StylesLessOftenIfEveryOtherFrameIsStillLate) {
  int frame = 0;
  run(300, [&](const Detail& detail) {
    return detail.styled_every == 1 || (detail.styled_every == 2 && ++frame % 2 == 0) ? 1.5 : 0.6;
  });
  EXPECT_EQ(governor.detail().styled_every, 4);
}

TEST_F(Governor, IgnoresAnOddSlowFrame) {
  int frame = 0;
  EXPECT_TRUE(run(900, [&](const Detail&) { return ++frame % 10 == 0 ? 5 : 0.8; }).empty());
}

TEST_F(Governor, StaysWhereTheFrameFits) {
  EXPECT_EQ(run(90 * 600, [](const Detail& detail) { return 1.5 * detail.scale * detail.scale; })
                .back()
                .scale,
            0.72F);
  EXPECT_TRUE(run(90 * 600, [](const Detail& detail) {
                return 1.5 * detail.scale * detail.scale;
              }).empty());
}

TEST_F(Governor, TriesAStepThatKeepsFailingLessAndLessOften) {
  const auto cliff = [](const Detail& detail) { return detail.resolutions.flow == 1 ? 2 : 0.3; };
  run(90 * 300, cliff);
  EXPECT_LE(run(90 * 240, cliff).size(), 4);
}

}  // namespace
}  // namespace limn::test
