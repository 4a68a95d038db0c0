#include <rapidcheck.h>

#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/model/document.h"
#include "tests/shared/therapy/player.h"

namespace limn::test {
namespace {

/// `light-buttons` in a home with three viewpoints, a door to head for, and more hazards than there
/// are looks to lend. The bed is 2 m ahead of the bedside, whose floor is 1.5 m down.
v1::Session at_home(const std::string& strategy = "plain") {
  v1::Session session = session_of("light-buttons", strategy);
  v1::Scan& scan = *session.mutable_exercise()->mutable_scene()->mutable_scan();
  scan = model::parse_document<v1::Exercise>(R"({"scene": {"scan": {
    "layer": "background", "metres_per_unit": 1,
    "viewpoints": [{"name": "Hall"},
                   {"name": "Bedside", "floor_m": {"x": 5, "y": -1.5, "z": 3}, "heading_deg": 90},
                   {"name": "Sink", "floor_m": {"x": -2}}],
    "places": [{"name": "Way out", "kind": "TARGET"},
               {"name": "Bed", "centre_m": {"x": 3, "y": -1, "z": 3}}]}}})")
             .scene()
             .scan();
  scan.set_asset(content_hash("").text());
  for (int i = 0; i < 8; ++i) scan.add_places()->set_name(fmt::format("Rug {}", i));
  for (v1::Place& place : *scan.mutable_places())
    model::assign(*place.mutable_size_m(), glm::vec3(1));
  return session;
}

TEST(Viewpoints, TheHomeMovesOnlyInTheDarkAndTheExerciseStays) {
  Player player(at_home());
  player.stay(0.1);
  const Pose button = player.state_of("Red button").pose;
  Pose home = player.play.state().home;
  std::vector<float> veils_at_moves;
  player.watch = [&] {
    if (std::exchange(home, player.play.state().home) != player.play.state().home)
      veils_at_moves.push_back(player.play.overlay().veil);
  };
  player.play.move_to(1);
  player.stay(1.5);

  EXPECT_THAT(veils_at_moves, testing::ElementsAre(1));
  EXPECT_EQ(player.play.overlay().veil, 0);
  EXPECT_EQ(player.state_of("Red button").pose, button);
  const glm::vec3 under_head = model::to_glm(player.scene.head_m()) * glm::vec3(1, 0, 1);
  EXPECT_LT(glm::distance(player.state_of("Bed").pose.position, under_head + glm::vec3(0, 0.5, -2)),
            1e-4);
  const std::vector<v1::Record> changes = player.all(v1::Record::kViewpointChanged);
  ASSERT_EQ(changes.size(), 1);
  EXPECT_EQ(changes[0].viewpoint_changed().viewpoint(), 1);
  EXPECT_EQ(changes[0].viewpoint_changed().name(), "Bedside");
}

TEST(Viewpoints, ChangeDuringAPauseHoweverSlowTheFrames) {
  Player player(at_home());
  player.play.move_to(2);
  std::vector<float> veils;
  for (int frame = 0; frame < 5; ++frame) {
    player.play.wait(Seconds(3), player.body);
    veils.push_back(player.play.overlay().veil);
  }
  EXPECT_THAT(veils, testing::ElementsAre(0, 1, 1, 0, 0));
  EXPECT_EQ(player.play.take_happenings().records.at(0).viewpoint_changed().name(), "Sink");
}

TEST(Viewpoints, OneThatIsNotThereIsRefused) {
  EXPECT_THAT(error_of([] { Player(at_home()).play.move_to(256); }),
              HasSubstr("no viewpoint 256; its viewpoints are numbered from 0 to 2"));
  EXPECT_THAT(error_of([] { Player(session_of("light-buttons")).play.move_to(0); }),
              HasSubstr("no scan"));
}

TEST(Viewpoints, NoSeriesOfRequestsFlashesAndTheLastIsObeyed) {
  EXPECT_TRUE(rc::check([] {
    Random random(*rc::gen::arbitrary<std::uint32_t>());
    therapy::Journey journey;
    constexpr Seconds kFrame{1.0 / 72};
    model::ViewpointIndex wanted{};
    Seconds since_darkening{10};
    float last = 0;
    bool was_darkening = false;
    for (int frame = 0; frame < 1000; ++frame) {
      if (frame < 800 && random.below(8) == 0)
        journey.head_for(wanted = static_cast<model::ViewpointIndex>(random.below(3)));
      journey.advance(kFrame);
      const float change = journey.veil() - std::exchange(last, journey.veil());
      RC_ASSERT(std::abs(change) < 0.05F);
      since_darkening += kFrame;
      if (!std::exchange(was_darkening, change > 0) && was_darkening)
        RC_ASSERT(std::exchange(since_darkening, Seconds(0)).count() > 1.5);
    }
    RC_ASSERT(journey.viewpoint() == wanted);
  }));
}

TEST(HomeSafety, MarksEveryHazardInOneColourAndEveryTargetInAnother) {
  Player player(at_home("home-safety"));
  player.stay(0.4);
  const auto colour = [&](const std::string& name) {
    const v1::Highlight& highlight = player.look_of(name).highlight();
    return highlight.strength() == 1 ? highlight.colour() : "none";
  };
  for (const v1::Place& place : player.scene.scan().places())
    EXPECT_EQ(colour(place.name()), place.name() == "Way out" ? "#56b4e9" : "#ff6a00");
  EXPECT_EQ(colour("Red button"), "none");

  EXPECT_TRUE(player.play.try_switch(model::built_in_strategy("plain")));
  player.stay(0.4);
  EXPECT_FALSE(player.state_of("Bed").look);
}

TEST(HomeSafety, ARuleForOnePlaceFollowsThatForItsKind) {
  v1::Session session = at_home();
  *session.mutable_strategy() = model::parse_document<v1::Strategy>(R"({"rules": [
    {"when": "ALWAYS", "places": "HAZARD", "preset": {"dim": {"strength": 0.5}}},
    {"when": "ALWAYS", "after_s": 1, "for_s": 1, "object": "Bed", "preset": {"dim": {"strength": 1}}}]})");
  Player player(session);
  const auto dimming = [&](const char* name) { return player.look_of(name).dim().strength(); };
  player.stay(0.5);
  player.watch = [&] { ASSERT_GE(dimming("Bed"), 0.5F); };
  player.stay(1);
  EXPECT_EQ(std::tuple(dimming("Bed"), dimming("Rug 0"), dimming("Way out")),
            std::tuple(1, 0.5, 0));
  player.stay(1.5);
  EXPECT_EQ(player.state_of("Bed").look, player.state_of("Rug 0").look);
}

TEST(HomeSafety, ShowsInAStillPictureAndChangesNothingWithoutAScan) {
  const v1::Strategy& strategy = model::built_in_strategy("home-safety");
  const v1::Scene home = at_home().exercise().scene();
  model::SceneState state = model::starting_state(home);
  const model::Looks looks = therapy::standing_looks(home, strategy, state);
  EXPECT_EQ(looks.at(number(state.objects.back().look.value())).highlight().strength(), 1);

  const v1::Scene room = session_of("light-buttons").exercise().scene();
  state = model::starting_state(room);
  EXPECT_TRUE(model::is_plain(therapy::standing_looks(room, strategy, state)));
}

}  // namespace
}  // namespace limn::test
