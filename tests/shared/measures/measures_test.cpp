#include "shared/measures/analysis.h"
#include "shared/measures/smoothness.h"
#include "shared/model/convert.h"
#include "tests/shared/therapy/player.h"

namespace limn::test {
namespace {

using measures::TrialMeasures;

TEST(Smoothness, GivesThePublishedValues) {
  std::vector<double> speeds;
  for (int i = -100; i < 100; ++i) speeds.push_back(std::exp(-5 * std::pow(i / 100.0, 2)));
  EXPECT_NEAR(measures::sparc(speeds, 100).value(), -1.41403, 5e-6);
  EXPECT_NEAR(measures::log_dimensionless_jerk(speeds, 100).value(), -5.81636, 5e-6);
  EXPECT_EQ(measures::movement_units(speeds, 100), 1);

  const std::vector<double> still(50, 0.0);
  EXPECT_FALSE(measures::sparc(still, 100));
  EXPECT_FALSE(measures::log_dimensionless_jerk(still, 100));
}

/// A trial in which the right hand waits 0.5 s, and then follows `path` for 1 s with minimum jerk.
TrialMeasures reach(const std::function<glm::vec3(float)>& path,
                    const std::function<void(v1::Record&, measures::Analysis&)>& spoil = {},
                    int rate_hz = 90) {
  measures::Analysis analysis({0, 1.2F, 0});
  v1::Record record;
  record.mutable_task_event();
  analysis.add(record);
  for (int frame = 0; frame <= rate_hz * 3 / 2; ++frame) {
    record.set_time_s(1.0 * frame / rate_hz);
    const auto t = static_cast<float>(std::max(record.time_s() - 0.5, 0.0));
    const float along = t * t * t * (10 - 15 * t + 6 * t * t);
    model::assign(*record.mutable_poses()->mutable_right()->mutable_pose(), {path(along)});
    model::assign(*record.mutable_poses()->mutable_head(),
                  {{0, 1.2F, -0.07F * along}, glm::angleAxis(t == 0 ? 1.0F : 0, kUp)});
    if (spoil) spoil(record, analysis);
    analysis.add(record);
  }
  record.mutable_trial()->set_hand(v1::SIDE_RIGHT);
  model::assign(*record.mutable_trial()->mutable_target_m(), {0, 1, -0.6F});
  return analysis.add(record).value();
}

glm::vec3 straight(float along) { return {0, 1, -0.2F - 0.4F * along}; }

TEST(Measures, AgreeWithTheAlgebraOfAMinimumJerkReach) {
  const TrialMeasures m = reach(straight);
  // The speed is 30 t^2 (1 - t)^2 times the distance, which peaks at 15/8 and passes a tenth of
  // that at t = 0.0865.
  EXPECT_NEAR(m.peak_speed_mps.value(), 0.4 * 15 / 8, 0.005);
  EXPECT_NEAR(m.reaction_s.value(), 0.5865, 0.011);
  EXPECT_NEAR(m.movement_s.value(), 0.9135, 0.011);
  EXPECT_NEAR(m.path_ratio.value(), 1, 1e-4);
  EXPECT_EQ(m.movement_units, 1);
  EXPECT_NEAR(m.head_displacement_m.value(), 0.07, 1e-6);
  EXPECT_NEAR(m.facing_s.value(), 1, 0.012);

  const auto half_circle = [](float along) { return 0.2F * toward_bearing(180 * along); };
  EXPECT_NEAR(reach(half_circle).path_ratio.value(), std::numbers::pi / 2, 0.015);
}

TEST(Measures, LeaveGapsOut) {
  const auto is_in_gap = [](const v1::Record& record) {
    return record.time_s() > 0.8 && record.time_s() < 1.2;
  };
  const auto lost = [&](v1::Record& record, measures::Analysis&) {
    if (is_in_gap(record)) record.mutable_poses()->clear_right();
  };
  const auto frozen = [&](v1::Record& record, measures::Analysis& analysis) {
    if (!is_in_gap(record)) return;
    model::assign(*record.mutable_poses()->mutable_right()->mutable_pose(), {straight(0.163F)});
    if (record.time_s() < 1.1) return;
    v1::Record gap;
    gap.mutable_tracking_gap()->set_hand(v1::SIDE_RIGHT);
    gap.mutable_tracking_gap()->set_frozen(true);
    gap.mutable_tracking_gap()->set_since_s(0.8);
    analysis.add(gap);
    record.mutable_poses()->clear_right();
  };
  for (const TrialMeasures& m : {reach(straight, lost), reach(straight, frozen)}) {
    EXPECT_LT(m.peak_speed_mps.value(), 0.54)
        << "the speed at the gap's edges, and no jump across it";
    EXPECT_NEAR(m.path_m.value(), 0.4 * 2 * 0.163, 0.01);
    EXPECT_NEAR(m.tracked_share.value(), 1.1 / 1.5, 0.01);
    EXPECT_FALSE(m.sparc);
  }
  EXPECT_FALSE(reach(straight, {}, 8).sparc) << "too few samples to judge smoothness";
}

struct Results {
  std::vector<TrialMeasures> trials;
  measures::SessionMeasures session;

  double median(std::optional<double> TrialMeasures::*measure) const {
    std::vector<double> values;
    for (const TrialMeasures& trial : trials) {
      if (trial.*measure) values.push_back((trial.*measure).value());
    }
    std::ranges::sort(values);
    return values.at(values.size() / 2);
  }
};

Results results_of(const std::string& exercise, v1::Session::Script script) {
  Player player(session_of(exercise));
  player.run_script(therapy::manner_of(script), 150);
  measures::Analysis analysis(model::to_glm(player.scene.head_m()));
  Results results;
  for (const v1::Record& record : player.records) {
    if (const auto trial = analysis.add(record)) results.trials.push_back(*trial);
  }
  results.session = analysis.session();
  return results;
}

TEST(Measures, TellTheScriptedPatientsApart) {
  using M = TrialMeasures;
  for (const char* exercise : {"sort-cubes", "light-buttons"}) {
    SCOPED_TRACE(exercise);
    const Results able = results_of(exercise, v1::Session::ABLE);
    const Results slow = results_of(exercise, v1::Session::SLOW);
    const Results tremor = results_of(exercise, v1::Session::TREMOR);
    const Results neglect = results_of(exercise, v1::Session::LEFT_NEGLECT);
    EXPECT_GT(slow.median(&M::reaction_s), 1.5 * able.median(&M::reaction_s));
    EXPECT_GT(slow.median(&M::movement_s), 2 * able.median(&M::movement_s));
    EXPECT_GT(slow.median(&M::head_displacement_m), 2 * able.median(&M::head_displacement_m));
    EXPECT_GT(tremor.median(&M::path_ratio), 1.1 * able.median(&M::path_ratio));
    EXPECT_GT(slow.median(&M::movement_s), 1.5 * tremor.median(&M::movement_s));
    for (const Results* impaired : {&slow, &tremor}) {
      EXPECT_GT(impaired->median(&M::movement_units), able.median(&M::movement_units));
      EXPECT_LT(impaired->median(&M::sparc), able.median(&M::sparc) - 0.2);
      EXPECT_LT(impaired->median(&M::log_jerk), able.median(&M::log_jerk) - 1);
    }
    EXPECT_NEAR(able.session.left_success_share.value(), able.session.right_success_share.value(),
                0.25);
    EXPECT_EQ(neglect.session.left_success_share, 0);
    EXPECT_GT(neglect.session.left_trial_s.value(), 5 * neglect.session.right_trial_s.value());
  }
}

TEST(Measures, TheCentreOfCancellationShowsNeglect) {
  const measures::SessionMeasures able = results_of("find-targets", v1::Session::ABLE).session;
  EXPECT_EQ(able.found_share, 1);
  EXPECT_NEAR(able.centre_of_cancellation.value(), 0, 1e-5);
  EXPECT_GT(able.right_reach_m.value(), 0.48);

  // It finds the stars at -8, 8, 24, 40, 40, 56 and 56 degrees, of a range from -56 to 56.
  const measures::SessionMeasures neglect =
      results_of("find-targets", v1::Session::LEFT_NEGLECT).session;
  EXPECT_NEAR(neglect.found_share.value(), 7.0 / 12, 1e-9);
  EXPECT_NEAR(neglect.centre_of_cancellation.value(), 216.0 / 7 / 56, 1e-4);
}

}  // namespace
}  // namespace limn::test
