#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/model/strategy.h"
#include "tests/shared/therapy/player.h"

namespace limn::test {
namespace {

TEST(PlainHold, NothingShowsUntilItIsLifted) {
  v1::Session session = session_of("light-buttons");
  session.mutable_comparison()->set_block_trials(1);
  for (const char* name : {"focus", "stepped-help"})
    *session.mutable_comparison()->add_strategies() = model::built_in_strategy(name);
  Player player(session);
  player.stay(1);
  player.play.hold_plain_view(true);
  player.stay(0.35);

  player.watch = [&] { ASSERT_TRUE(model::is_plain(player.play.looks())); };
  player.run_script({}, 8);
  EXPECT_TRUE(player.play.try_switch(model::built_in_strategy("spotlight")));
  player.stay(2);
  EXPECT_GT(player.trials().size(), 2);
  EXPECT_EQ(player.trials().back().round(), 0);
  EXPECT_EQ(player.all(v1::Record::kStrategyChanged).back().strategy_changed().name(), "plain");

  player.watch = [] {};
  player.play.hold_plain_view(false);
  player.stay(1);
  EXPECT_FALSE(model::is_plain(player.play.looks()));
  EXPECT_EQ(player.all(v1::Record::kStrategyChanged).back().strategy_changed().name(), "spotlight");
}

TEST(PlainHold, ASessionCanStartWithIt) {
  v1::Session session = session_of("sort-cubes", "comic");
  session.set_holds_plain_view(true);
  Player player(session);
  EXPECT_TRUE(model::is_plain(player.play.looks()));
  player.stay(1);
  EXPECT_TRUE(model::is_plain(player.play.looks()));
  player.play.hold_plain_view(false);
  player.stay(1);
  EXPECT_EQ(player.all(v1::Record::kStrategyChanged).back().strategy_changed().name(), "comic");
}

TEST(Leans, AreFoundPastTheFitsLimitAndTowardTheTarget) {
  for (const char* exercise : {"sort-cubes", "light-buttons", "find-targets", "trace-path"}) {
    const auto leans_at = [&](float lean_m, float limit_m) {
      v1::Session session = session_of(exercise);
      session.mutable_fit()->set_lean_limit_m(limit_m);
      Player player(session);
      player.stay(1);
      glm::vec3& head = player.body.head.position;
      head += lean_m * toward_bearing(bearing_deg(player.middle_of(player.target()) - head));
      player.stay(0.5);
      return player.all(v1::Record::kLeaned).size();
    };
    EXPECT_EQ(leans_at(0.15F, 0), 1) << exercise;
    EXPECT_EQ(leans_at(0.15F, 0.2F), 0) << exercise;
    EXPECT_EQ(leans_at(-0.15F, 0), 0) << exercise;

    Player able(session_of(exercise));
    able.run_script(therapy::manner_of(v1::Session::ABLE), 15);
    EXPECT_TRUE(able.all(v1::Record::kLeaned).empty()) << exercise;
  }
}

TEST(Leans, ANodIsNoneAndAWaveringLeanIsOne) {
  v1::Session session = session_of("light-buttons");
  session.mutable_fit()->set_lean_limit_m(0.03F);
  Player player(session);
  const Pose seated = player.body.head;
  const glm::vec3 neck_m(0, -0.075F, 0.08F);
  const glm::quat nodded = seated.orientation * glm::angleAxis(glm::radians(-30.0F), kRight);
  player.body.head = {seated * neck_m - nodded * neck_m, nodded};
  player.stay(1);
  EXPECT_TRUE(player.all(v1::Record::kLeaned).empty());

  const glm::vec3 toward =
      toward_bearing(bearing_deg(player.middle_of(player.target()) - seated.position));
  for (const float lean_m : {0.04F, 0.025F, 0.06F, 0.025F, 0.0F}) {
    player.body.head = {seated.position + lean_m * toward, seated.orientation};
    player.stay(0.5);
  }
  const std::vector<v1::Record> leans = player.all(v1::Record::kLeaned);
  ASSERT_EQ(leans.size(), 2);
  EXPECT_TRUE(leans[1].leaned().over());
  EXPECT_NEAR(leans[1].leaned().distance_m(), 0.06, 0.002);
}

TEST(Refit, WhatIsPlacedStaysPlaced) {
  Player player(session_of("sort-cubes"));
  while (player.trials().size() < 2) player.run_script({}, 6);
  const v1::Trial done = player.trials().front();
  ASSERT_EQ(done.outcome(), v1::Trial::SUCCESS);

  v1::Fit fit;
  const std::vector<std::function<void()>> changes{
      [&] { fit.mutable_right()->set_grasp_threshold(0.3F); },
      [&] { fit.mutable_left()->set_grasp(v1::Arm::DWELL); },
      [&] { fit.set_table_height_m(0.95F); }};
  for (const std::function<void()>& change : changes) {
    change();
    player.play.wait(Seconds(0.1), player.body);
    player.play.refit(fit);
    player.stay(1);
    EXPECT_LT(glm::distance(player.middle_of(done.item()), player.middle_of(done.target())), 0.08F);
    EXPECT_NE(player.target(), done.item());
  }
}

TEST(Refit, WhatIsFoundStaysFound) {
  Player player(session_of("find-targets"));
  player.stay(1);
  const std::string star = player.target();
  player.touch(star);
  v1::Fit fit;
  fit.set_table_height_m(0.8F);
  player.play.refit(fit);
  player.stay(1);
  EXPECT_LT(player.state_of(star).scale.x, 0.01F);
  EXPECT_EQ(player.all(v1::Record::kSearchStarted).size(), 1);
}

TEST(Refit, ALighterGripLeavesTheTrialAlone) {
  Player player(session_of("sort-cubes"));
  player.stay(1);
  const std::string item = player.target();
  player.grasp(item);
  v1::Fit fit;
  fit.mutable_right()->set_grasp_threshold(0.3F);
  player.play.refit(fit);
  player.drop_at(player.middle_of(player.target()));
  EXPECT_EQ(player.trials().at(0).item(), item);
  EXPECT_EQ(player.trials().at(0).outcome(), v1::Trial::SUCCESS);
}

}  // namespace
}  // namespace limn::test
