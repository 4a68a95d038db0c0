#include "shared/model/convert.h"
#include "shared/model/skeleton.h"
#include "tests/openxr/clinic.h"

namespace limn::test {
namespace {

using testing::IsEmpty;
using v1::Record;

class Input : public Clinic {
 protected:
  float right_grip() { return records(Record::kPoses).back().poses().right().grip(); }
  bool has_right_hand() { return records(Record::kPoses).back().poses().has_right(); }
  bool is_holding() {
    return records(Record::kTaskEvent).back().task_event().kind() == v1::TaskEvent::GRASPED;
  }

  void show_joints(const model::Skeleton& skeleton) {
    auto& joints = world.wearer.hands[1].joints.emplace();
    for (std::size_t i = 0; i < joints.size(); ++i)
      joints[i] = {xr::kTracked, to_xr(Pose{-kSceneOffset} * skeleton[i]), 0.01F};
    turn(3);
  }
  void refit(const std::function<void(v1::Arm&)>& edit) {
    control([&](v1::Control& control) { edit(*control.mutable_fit()->mutable_right()); });
  }
};

TEST_F(Input, EachControllerClosesTheHandThoughAnotherIsRefused) {
  const std::string profiles = "/interaction_profiles/";
  world.equipment.refused_profiles = {profiles + "oculus/touch_controller"};
  start_working();
  EXPECT_THAT(world.observed.bound_profiles, testing::SizeIs(4));
  for (const auto& [profile, input] : {std::pair{"khr/simple_controller", "select/click"},
                                       {"valve/index_controller", "squeeze/force"},
                                       {"htc/vive_controller", "squeeze/click"}}) {
    world.wearer.profile = profiles + profile;
    move_hand(kUp, false);
    EXPECT_EQ(right_grip(), 0) << profile;
    world.wearer.hands[1].controller->pressed = {input};
    turn();
    EXPECT_EQ(right_grip(), 1) << profile;
  }
}

TEST_F(Input, TodaysControllersAndHandsWorkWhereTheirExtensionsAreOffered) {
  offer_newer({"XR_META_touch_controller_plus", "XR_FB_touch_controller_pro",
               "XR_BD_controller_interaction", "XR_HTC_vive_focus3_controller_interaction",
               "XR_EXT_hp_mixed_reality_controller", "XR_EXT_hand_interaction"});
  start_working();
  for (const auto& [profile, input] : {std::pair{"microsoft/motion_controller", "squeeze/click"},
                                       {"meta/touch_controller_plus", "squeeze/value"},
                                       {"facebook/touch_controller_pro", "trigger/value"},
                                       {"bytedance/pico_neo3_controller", "squeeze/value"},
                                       {"bytedance/pico4_controller", "trigger/value"},
                                       {"htc/vive_focus3_controller", "squeeze/click"},
                                       {"hp/mixed_reality_controller", "squeeze/value"},
                                       {"ext/hand_interaction_ext", "pinch_ext/value"},
                                       {"ext/hand_interaction_ext", "grasp_ext/value"}}) {
    world.wearer.profile = std::string("/interaction_profiles/") + profile;
    move_hand(kUp, false);
    EXPECT_TRUE(has_right_hand() && right_grip() == 0) << profile;
    world.wearer.hands[1].controller->pressed = {input};
    turn();
    EXPECT_EQ(right_grip(), 1) << profile;
  }
  show_joints(model::posed_skeleton(Side::kRight, {kUp}, 0));
  EXPECT_LT(right_grip(), 0.2) << "joints say more than the runtime's idea of a grasp";
}

TEST_F(Input, OnlyJointsThatComeFromHandsAreVouchedFor) {
  const auto claims = [&] {
    const auto headset = runtime::openxr_headsets({})();
    return std::pair(headset->info().hand_tracking, headset->info().vouches_for_hands);
  };
  EXPECT_EQ(claims(), std::pair(true, false));
  offer_newer({"XR_EXT_hand_tracking_data_source"});
  EXPECT_EQ(claims(), std::pair(true, true));
  world.equipment.makes_up_joints = true;
  EXPECT_EQ(claims(), std::pair(false, false));

  start_working();
  move_hand(kUp, true);
  EXPECT_EQ(right_grip(), 1);
  world.wearer.hands[1].controller->grip.flags = xr::kValid;
  turn();
  EXPECT_FALSE(has_right_hand()) << "made-up joints do not stand in for a lost controller";
}

TEST_F(Input, AControllerComesBeforeJointsThatMayBeMadeUp) {
  world.equipment.makes_up_joints = true;
  start_working();
  move_hand(kUp, true);
  EXPECT_EQ(right_grip(), 1);
  move_hand(kUp, false);
  EXPECT_EQ(right_grip(), 0);
}

TEST_F(Input, GazeIsADirectionInTheSceneWhileTheEyesAreTracked) {
  world.equipment.extensions.insert("XR_EXT_eye_gaze_interaction");
  world.equipment.tracks_eyes = false;
  EXPECT_FALSE(runtime::openxr_headsets({})()->info().eye_gaze);
  world.equipment.tracks_eyes = true;
  const auto headset = runtime::openxr_headsets({})();
  EXPECT_TRUE(headset->info().eye_gaze);
  const auto gaze = [&] {
    std::optional<runtime::HeadsetFrame> frame;
    for (int i = 0; i < 3 && !frame; ++i) frame = headset->begin_frame({});
    headset->end_frame({headset->info().eye});
    return frame.value().body.gaze;
  };
  const auto leftward = [](float deg) {
    return to_xr({{}, glm::angleAxis(glm::radians(deg), kUp)}).orientation;
  };

  world.wearer.head.pose.orientation = leftward(100);
  EXPECT_LT(angle_deg(gaze().value(), kAhead), 0.05) << "the scene was placed before the head";
  world.wearer.head.pose.orientation = leftward(160);
  world.wearer.gaze.pose.orientation = leftward(30);
  EXPECT_LT(angle_deg(gaze().value(), -kRight), 0.05);
  world.wearer.gaze.flags = xr::kValid;
  EXPECT_EQ(gaze(), std::nullopt);
}

TEST_F(Input, AControllerCompletesATrialAndFeelsTheGrasp) {
  start_working();
  move_hand(place_of("Green cube"), false);
  EXPECT_THAT(world.observed.vibrations, IsEmpty());
  move_hand(place_of("Green cube"), true);
  EXPECT_EQ(world.observed.vibrations.at(0).hand, 1);
  EXPECT_GT(world.observed.vibrations.at(0).amplitude, 0);
  move_hand(place_of("Green tray") + kUp * 0.06F, true, 30);
  move_hand(place_of("Green tray") + kUp * 0.06F, false, 60);
  EXPECT_EQ(records(Record::kTrial).at(0).trial().outcome(), v1::Trial::SUCCESS);
}

TEST_F(Input, ABareHandPinchesOrGraspsAsItsFitSays) {
  start_working();
  const Pose at_cube{place_of("Green cube")};
  const model::Skeleton open = model::posed_skeleton(Side::kRight, at_cube, 0);
  model::Skeleton pinching = open;
  pinching[model::kThumb.tip].position = open[model::kIndexFinger.tip].position + 0.015F * kUp;
  const model::Skeleton weak = model::posed_skeleton(Side::kRight, at_cube, 0.45F);
  const auto takes_hold = [&](const model::Skeleton& closed) {
    show_joints(open);
    show_joints(closed);
    return is_holding();
  };

  EXPECT_TRUE(takes_hold(pinching));
  refit([](v1::Arm& arm) { arm.set_grasp(v1::Arm::WHOLE_HAND); });
  EXPECT_FALSE(takes_hold(pinching));
  EXPECT_FALSE(takes_hold(weak));
  EXPECT_TRUE(takes_hold(model::posed_skeleton(Side::kRight, at_cube, 1)));
  refit([](v1::Arm& arm) {
    arm.set_grasp(v1::Arm::WHOLE_HAND);
    arm.set_grasp_threshold(0.2F);
  });
  EXPECT_TRUE(is_holding());
  control([](v1::Control& control) { control.set_skip(true); });
  EXPECT_TRUE(takes_hold(weak));
}

TEST_F(Input, ALostOrFrozenHandFadesWhereItWasAndKeepsItsCube) {
  world.equipment.eye = {240, 250};
  start_working();
  const glm::vec3 held{0.1F, 1.05F, -0.4F};
  const auto depth_at = [&](glm::vec3 place) { return eye().depth_m.at(pixel_of(eye(), place)); };
  const auto solid_pixels = [&] {
    return std::ranges::count_if(eye().depth_m, [](float m) { return m < 0.46F; });
  };
  const auto empty_handed = solid_pixels();
  move_hand(place_of("Green cube"), false);
  move_hand(place_of("Green cube"), true);
  move_hand(held, true, 30);

  const auto check_gap = [&](bool frozen, const std::function<void()>& lose) {
    const auto with_hand = solid_pixels();
    const double lost_s = records(Record::kPoses).back().time_s();
    lose();
    turn(40);
    const v1::TrackingGap gap = records(Record::kTrackingGap).back().tracking_gap();
    EXPECT_EQ(gap.hand(), v1::SIDE_RIGHT);
    EXPECT_EQ(gap.frozen(), frozen);
    EXPECT_NEAR(gap.since_s(), lost_s, 0.012);
    EXPECT_FALSE(has_right_hand());
    EXPECT_LT(solid_pixels(), empty_handed + (with_hand - empty_handed) / 2)
        << "the hand is a ghost";
    EXPECT_NEAR(depth_at(held), 0.37, 0.03) << "the cube hangs where it was";
    EXPECT_TRUE(is_holding());

    trembles = true;
    move_hand(held, true, 30);
    EXPECT_TRUE(records(Record::kTrackingGap).back().tracking_gap().over());
  };
  check_gap(false, [&] { world.wearer.hands[1].controller = {{.flags = 0}}; });
  check_gap(false, [&] { world.wearer.hands[1].controller->grip.flags = xr::kValid; });
  check_gap(true, [&] { trembles = false; });
}

class Seat : public Clinic {
 protected:
  void expect_head(const Pose& wanted) {
    turn(2);
    const Pose head = head_in_scene();
    EXPECT_LT(glm::distance(head.position, wanted.position), 1e-4);
    for (const glm::vec3 axis : {kAhead, kUp})
      EXPECT_LT(angle_deg(head.orientation * axis, wanted.orientation * axis), 0.05);
  }
  static glm::quat turned(float yaw_deg, float pitch_deg) {
    return glm::angleAxis(glm::radians(yaw_deg), kUp) *
           glm::angleAxis(glm::radians(pitch_deg), kRight);
  }
  const glm::vec3 seat{0, 1.25F, 0};
};

TEST_F(Seat, RecentringKeepsTheHorizonLevelUnlessReclined) {
  start_working();
  world.wearer.head.pose = to_xr({{2, 0.7F, 1}, turned(130, 90)});
  control([](v1::Control& control) { control.set_recentre(true); });
  expect_head({seat, turned(0, 90)});
  control([](v1::Control& control) { control.mutable_fit()->set_posture(v1::Fit::RECLINED); });
  expect_head({seat, turned(0, -24)});
  EXPECT_THAT(records(Record::kRecentred), testing::SizeIs(testing::Ge(3)));
}

TEST_F(Seat, AStandingPatientsFloorIsTheRealOneAndTheTableAtItsHeight) {
  world.wearer.head.pose.position.y = 1.68F;
  world.wearer.head.pose.orientation = to_xr({{}, turned(0, -30)}).orientation;
  session.mutable_fit()->set_posture(v1::Fit::STANDING);
  start_working();
  expect_head({{0, 1.68F, 0}, turned(0, -30)});

  control([&](v1::Control& control) {
    *control.mutable_fit() = session.fit();
    control.mutable_fit()->set_table_height_m(1.1F);
  });
  turn();
  const glm::vec3 on_table{0.3F, 1.1F, -0.67F};
  EXPECT_NEAR(eye().depth_m.at(pixel_of(eye(), on_table + kSceneOffset)),
              -(from_xr(eye().pose).inverse() * on_table).z, 0.02);
}

TEST_F(Seat, AChangeOfSpaceCountsFromItsTimeAndNoSooner) {
  start_working();
  const auto each_frame = [&](int frames, const Pose& wanted) {
    const std::size_t before = records(Record::kPoses).size();
    turn(frames);
    const std::vector<Record> poses = records(Record::kPoses);
    for (std::size_t i = before; i < poses.size(); ++i)
      EXPECT_LT(glm::distance(model::to_pose(poses[i].poses().head()).position, wanted.position),
                1e-4)
          << i;
  };
  xr::move_local_origin(to_xr({{1, 1.3F, 2}, turned(70, 0)}), world.now + 100'000'000, true);
  each_frame(20, {seat});

  world.wearer.head.pose.position.x = 0.2F;
  xr::move_local_origin(to_xr({{-1, 1, 0}}), world.now + 105'000'000, false);
  each_frame(9, {seat + 0.2F * kRight});
  each_frame(3, {seat});
}

}  // namespace
}  // namespace limn::test
