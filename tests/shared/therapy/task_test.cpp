#include "shared/therapy/task.h"

#include <algorithm>
#include <set>

#include "shared/content/exercises.h"
#include "shared/model/document.h"
#include "shared/therapy/scripted_patient.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

/// A task, and a right hand that the test moves.
class Playing : public testing::Test {
 protected:
  explicit Playing(const char* name)
      : exercise(model::find_named(content::built_in_exercises(), name, "exercise")) {}

  void step(std::optional<glm::vec3> at, float grip = 0, Seconds after = Seconds(0.1)) {
    therapy::Body body;
    if (at) body.hand(Side::kRight) = {{*at}, grip};
    therapy::Happenings out;
    task->step(now += after, body, out);
    for (const v1::Record& record : out.records) {
      if (record.has_trial()) trials.push_back(record.trial());
    }
  }

  glm::vec3 place_of(const std::string& name) const {
    const auto& objects = exercise.scene().objects();
    return task->state()
        .objects.at(std::ranges::find(objects, name, &v1::Object::name) - objects.begin())
        .pose.position;
  }

  v1::Exercise exercise;
  std::unique_ptr<therapy::Task> task = therapy::make_task(exercise);
  Seconds now{0};
  std::vector<v1::Trial> trials;
};

class SortCubes : public Playing {
 protected:
  SortCubes() : Playing("sort-cubes") {}

  void grasp(const std::string& cube) {
    step(place_of(cube), 0, Seconds(1));
    step(place_of(cube), 1);
  }
  void drop_at(glm::vec3 place) {
    step(place + kUp * 0.08F, 1);
    step(place + kUp * 0.08F, 0);
  }
};

TEST_F(SortCubes, TheMatchingTrayIsASuccessAndKeepsTheCube) {
  grasp("Blue cube");
  drop_at(place_of("Blue tray"));
  ASSERT_EQ(trials.size(), 1);
  EXPECT_EQ(trials[0].outcome(), v1::Trial::SUCCESS);
  EXPECT_EQ(trials[0].item(), "Blue cube");
  EXPECT_EQ(trials[0].hand(), v1::SIDE_RIGHT);
  EXPECT_LT(glm::distance(place_of("Blue cube"), place_of("Blue tray")), 0.01);
}

TEST_F(SortCubes, AnyOtherPlaceIsAnErrorAndTheCubeGoesBack) {
  const glm::vec3 start = place_of("Blue cube");
  for (const glm::vec3 place : {place_of("Green tray"), glm::vec3(1, 1, 1)}) {
    grasp("Blue cube");
    drop_at(place);
    EXPECT_EQ(trials.back().outcome(), v1::Trial::ERROR);
    EXPECT_EQ(place_of("Blue cube"), start);
  }
  EXPECT_EQ(trials.at(0).reached(), "Green tray");
  EXPECT_EQ(trials.at(1).reached(), "");
}

TEST_F(SortCubes, NeitherATremorNorLostTrackingDropsTheCube) {
  grasp("Green cube");
  step(glm::vec3(0, 1, 0), 0.45F);
  step(std::nullopt);
  EXPECT_EQ(place_of("Green cube"), glm::vec3(0, 1, 0));
  EXPECT_TRUE(trials.empty());
}

TEST_F(SortCubes, AFistThatArrivesClosedTakesNothingAndTheTrialTimesOut) {
  const glm::vec3 start = place_of("Green cube");
  step(glm::vec3(0), 1);
  step(start, 1);
  step(glm::vec3(0), 1);
  EXPECT_EQ(place_of("Green cube"), start);
  step(std::nullopt, 0, Seconds(30));
  EXPECT_EQ(trials.at(0).outcome(), v1::Trial::TIMEOUT);
}

class LightButtons : public Playing {
 protected:
  LightButtons() : Playing("light-buttons") {}

  std::string lit() const {
    const auto& objects = task->state().objects;
    EXPECT_EQ(std::ranges::count(objects, 1.0F, &model::ObjectState::glow), 1);
    return exercise.scene().objects(number(task->state().target.value())).name();
  }
};

TEST_F(LightButtons, EachLightsOnceInARoundAndOnlyTheLitOneCounts) {
  std::set<std::string> seen;
  for (int i = 0; i < 6; ++i) {
    step(glm::vec3(0), 0, Seconds(1));
    seen.insert(lit());
    step(place_of(lit()));
    EXPECT_EQ(trials.at(i).outcome(), v1::Trial::SUCCESS);
  }
  EXPECT_EQ(seen.size(), 6);

  step(place_of("Red button"), 0, Seconds(1));
  EXPECT_EQ(trials.size(), 6) << "a hand that rests on a button does not press it";
  step(glm::vec3(0));
  step(place_of(lit() == "Red button" ? "Blue button" : "Red button"));
  EXPECT_EQ(trials.at(6).outcome(), v1::Trial::ERROR);
}

std::map<v1::Trial::Outcome, int> outcomes(const v1::Exercise& exercise, double error_rate,
                                           int frames_per_second) {
  const auto task = therapy::make_task(exercise);
  therapy::ScriptedPatient patient(model::starting_head(exercise.scene()), 1, error_rate);
  std::map<v1::Trial::Outcome, int> counts;
  for (int frame = 0; frame < 600 * frames_per_second; ++frame) {
    const Seconds now(static_cast<double>(frame) / frames_per_second);
    therapy::Happenings out;
    task->step(now, patient.step(now, task->goal()), out);
    for (const v1::Record& record : out.records) {
      if (record.has_trial()) ++counts[record.trial().outcome()];
    }
  }
  return counts;
}

TEST(ScriptedPatient, ErrsAsOftenAsItIsToldAtAnyFrameRate) {
  for (const v1::Exercise& exercise : content::built_in_exercises()) {
    for (const int rate : {2, 72}) {
      SCOPED_TRACE(fmt::format("{} at {} Hz", exercise.name(), rate));
      EXPECT_THAT(outcomes(exercise, 0, rate),
                  testing::ElementsAre(testing::Pair(v1::Trial::SUCCESS, testing::Gt(90))));
      EXPECT_THAT(outcomes(exercise, 1, rate),
                  testing::ElementsAre(testing::Key(v1::Trial::ERROR)));
      auto mixed = outcomes(exercise, 0.2, rate);
      EXPECT_NEAR(
          1.0 * mixed[v1::Trial::ERROR] / (mixed[v1::Trial::ERROR] + mixed[v1::Trial::SUCCESS]),
          0.2, 0.1);
    }
  }
}

}  // namespace
}  // namespace limn::test
