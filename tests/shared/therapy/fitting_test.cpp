#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/model/document.h"
#include "shared/model/fit.h"
#include "shared/therapy/arrangement.h"
#include "shared/therapy/calibration.h"
#include "shared/therapy/desktop_patient.h"
#include "shared/therapy/seating.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

using testing::FloatNear;
using testing::Pointwise;

constexpr glm::vec3 kHead{0, 1.25F, 0};

/// `extent_m` gives how far the patient gets in each direction, of which `lean_m` is by the trunk.
v1::Calibrated calibrate(const std::function<std::optional<float>(int)>& extent_m, float lean_m) {
  therapy::Calibration calibration(Side::kLeft, kHead, 0.74F);
  float out = 0;
  int direction = 0;
  for (int frame = 0;; ++frame) {
    therapy::Body body{{kHead}};
    const std::optional<therapy::Goal>& goal = calibration.goal();
    if (goal) direction = static_cast<int>(goal->serial);
    out = goal ? std::min(out + 0.02F, 1.0F) : 0;
    if (const std::optional<float> far = extent_m(direction)) {
      const glm::vec3 ring = goal ? goal->way.front() - kHead : kAhead;
      const glm::vec3 toward = ring.y > 0 ? kUp : toward_bearing(bearing_deg(ring));
      body.hand(Side::kLeft) = therapy::Hand{Pose{kHead + toward * *far * out}};
      if (ring.y <= 0) body.head.position += toward * lean_m * out;
    }
    therapy::Happenings happenings;
    if (const auto result = calibration.step(Seconds(frame / 50.0), body, happenings))
      return *result;
  }
}

TEST(Calibration, MeasuresEachDirectionLessTheLean) {
  const v1::Calibrated result =
      calibrate([](int direction) { return 0.6F - 0.05F * static_cast<float>(direction); }, 0.1F);
  EXPECT_EQ(result.hand(), v1::SIDE_LEFT);
  EXPECT_THAT(result.reach().distance_m(),
              Pointwise(FloatNear(0.006F), {0.5F, 0.45F, 0.4F, 0.35F, 0.3F}));
  EXPECT_NEAR(result.reach().height_m(), 0.35, 0.006);
}

TEST(Calibration, GivesNoReachForAHandThatIsNotSeen) {
  EXPECT_FALSE(
      calibrate([](int direction) { return direction < 1 ? std::optional(0.5F) : std::nullopt; }, 0)
          .has_reach());
}

TEST(Arrangement, TheTableRisesWithWhatIsOnItAndTheRoomStays) {
  const v1::Exercise& exercise =
      model::find_named(content::built_in_exercises(), "light-buttons", "exercise");
  v1::Fit fit;
  fit.set_table_height_m(0.9F);
  const model::SceneState state = therapy::arrange(exercise, fit);
  std::map<std::string, std::pair<float, float>> changes;
  for (int i = 0; const v1::Object& object : exercise.scene().objects()) {
    changes[object.name()] = {state.objects[i].pose.position.y - object.position_m().y(),
                              state.objects[i].scale.y};
    ++i;
  }
  EXPECT_THAT(changes["Desk"], testing::Pair(0, FloatNear(0.9F / 0.72F, 1e-5F)));
  for (const char* name : {"Desk lamp", "Panel", "Red button"})
    EXPECT_THAT(changes[name], testing::Pair(FloatNear(0.18F, 1e-5F), 1)) << name;
  for (const char* name : {"Room", "Rug", "Table lamp"})
    EXPECT_THAT(changes[name], testing::Pair(0, 1)) << name;
}

TEST(Seating, AnAskewHeadDoesNotTiltTheRoomButOneOnItsSideDoes) {
  const therapy::Seating reclined{{kHead}, v1::Fit::RECLINED};
  const auto tilt_deg = [&](float roll_deg) {
    const Pose head{{}, glm::angleAxis(glm::radians(roll_deg), kAhead)};
    return angle_deg(therapy::recentred(reclined, head, {}).orientation * kUp, kUp);
  };
  EXPECT_NEAR(tilt_deg(10), 0, 0.01);
  EXPECT_NEAR(tilt_deg(90), 90, 0.01);
}

TEST(DesktopPatient, HoversOverWhatItPointsAtAndReachesInWhenPressed) {
  const glm::vec3 cube = kHead + 0.6F * kAhead;
  const therapy::Goal goal{.way = {cube}, .wrong_ends = {kHead + glm::vec3(0.3F, 0, -0.2F)}};
  therapy::DesktopPatient patient({kHead});
  therapy::DesktopInput input{.pointer = {0.5F, 0.54F / 1.44F}};
  EXPECT_NEAR(
      glm::distance(patient.step(Seconds(1), input, goal).hand(Side::kRight).value().pose.position,
                    cube),
      0.1, 0.002);
  input.pressed = true;
  const therapy::Hand hand = patient.step(Seconds(2), input, goal).hand(Side::kRight).value();
  EXPECT_LT(glm::distance(hand.pose.position, cube), 0.002);
  EXPECT_EQ(hand.grip, 1);
}

TEST(Fit, IsRefusedByName) {
  const auto error = [](const char* json) {
    return error_of([&] { model::validate(model::parse_document<v1::Fit>(json)); });
  };
  EXPECT_EQ(error("{}"), "");
  EXPECT_THAT(error(R"({"table_height_m": 74})"), HasSubstr("table_height_m: 74"));
  EXPECT_THAT(error(R"({"left": {"grasp_threshold": "NaN"}})"),
              HasSubstr("left arm: grasp_threshold"));
  EXPECT_THAT(error(R"({"right": {"reach": {"distance_m": [1]}}})"), HasSubstr("5 distances"));
}

}  // namespace
}  // namespace limn::test
