#include "shared/render/pacing/governor.h"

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

  /// The same for frames that cost a third of the budget, and are shown `step` periods apart.
  std::vector<Detail> show(int frames, const std::function<int(const Detail&)>& step) {
    std::vector<Detail> changes;
    for (int frame = 0; frame < frames; ++frame) {
      now += step(governor.detail()) * kBudget;
      if (governor.observe(kBudget / 3, kBudget, render::Showing{now, kBudget}))
        changes.push_back(governor.detail());
    }
    return changes;
  }

  Seconds now{5000};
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

TEST_F(Governor, StepsDownUntilFramesAreOnTimeThoughTheirOwnCostIsLow) {
  const auto crowded = [](const Detail& detail) { return detail.scale > 0.8F ? 2 : 1; };
  show(90 * 300, crowded);
  int late = 0;
  show(90 * 240, [&](const Detail& detail) {
    late += crowded(detail) - 1;
    EXPECT_GE(detail.scale, 0.72F);
    return crowded(detail);
  });
  EXPECT_LT(late, 120) << "it tries the rung above only once in two minutes";

  show(90 * 900, [](const Detail&) { return 1; });
  EXPECT_EQ(governor.detail(), Detail());
}

TEST_F(Governor, LeavesLessTimeToAScanWhileFramesAreLate) {
  const double usual = governor.filled_share();
  int frame = 0;
  EXPECT_EQ(show(120, [&](const Detail&) { return ++frame % 3 == 0 ? 2 : 1; }).size(), 1);
  EXPECT_LT(governor.filled_share(), usual - 0.1);
  show(90 * 5, [](const Detail&) { return 1; });
  EXPECT_EQ(governor.filled_share(), usual);
}

TEST_F(Governor, GivesDetailBackToARuntimeThatIsHeldToHalfItsRate) {
  const auto halved = [](const Detail&) { return 2; };
  for (const Detail& detail : show(45 * 15, halved)) EXPECT_EQ(detail.styled_every, 1);
  EXPECT_EQ(governor.detail(), Detail());
  EXPECT_TRUE(show(45 * 600, halved).empty());

  show(90 * 70, [](const Detail&) { return 1; });
  EXPECT_FALSE(show(90, halved).empty()) << "lateness that is new counts again";
}

TEST_F(Governor, TakesNoStallHiccupOrSlowStartForLateness) {
  int frame = 0;
  EXPECT_TRUE(show(900, [&](const Detail&) { return ++frame < 25 ? 3 : 1; }).empty());
  EXPECT_TRUE(show(9000, [&](const Detail&) { return ++frame % 10 == 0 ? 2 : 1; }).empty());
  EXPECT_TRUE(show(9000, [&](const Detail&) { return ++frame % 200 < 4 ? 4 : 1; }).empty());
  EXPECT_TRUE(show(900, [&](const Detail&) { return ++frame % 2 == 0 ? 60 : 1; }).empty());
}

}  // namespace
}  // namespace limn::test
