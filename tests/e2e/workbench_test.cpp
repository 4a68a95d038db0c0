// Making exercises and looks: nothing is lost, nobody's plan changes unasked, and what is made can
// be played.
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>

#include "db/database.h"
#include "db/library.h"
#include "db/plans.h"
#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/model/exercise.h"
#include "shared/model/strategy.h"
#include "shared/model/task_kind.h"
#include "studio/app/library.h"
#include "studio/app/plans.h"
#include "studio/app/playability.h"
#include "studio/app/scene_edits.h"
#include "tests/e2e/saving.h"
#include "tests/e2e/studio.h"

namespace limn::test {
namespace {

using Flaw = app::Flaw;

class Workbench : public Studio {
 protected:
  int saved_objects(const std::string& exercise = "sort-cubes") {
    return app::find<v1::Exercise>(workspace, exercise).scene().objects_size();
  }
  bool shows(const QString& name) {
    return std::ranges::any_of(window->findChildren<QWidget*>(name), &QWidget::isVisible);
  }
  void add_block(const std::string& metres) {
    pick("add", "add-model");
    const std::string corners = fmt::format("v 0 0 0\nv {0} 0 0\nv 0 {0} 0\nv 0 0 {0}\n", metres);
    answer_file_dialog(
        scratch.write("block.obj", corners + "f 1 2 3\nf 1 2 4\nf 1 3 4\nf 2 3 4\n"));
    wait_until("it is added, or its size is asked about", [&] {
      if (shows("units")) click("confirm");
      return shows("tint");
    });
  }
  void save_look_as(const QString& title) {
    click("save");
    type("name", title);
    click("confirm");
  }

  const int original_objects = saved_objects();
};

TEST_F(Workbench, SavingOverASharedExerciseFirstSaysWhoIsAffectedAndCanBeReset) {
  for (const auto& [code, exercise] :
       {std::pair{"sample-1", "sort-cubes"}, {"sample-2", "trace-path"}}) {
    db::Patient patient{.code = code};
    patient.id = db::add_patient(workspace.database, patient);
    const db::Plan plan{app::step_for(workspace, patient, exercise)};
    db::save_plan(workspace.database, patient.id, plan);
    db::save_template(workspace.database, std::string("Like ") + exercise, plan);
  }
  click("exercises");
  pick("add", "add-cube");
  click("save");
  EXPECT_THAT(text("question").toStdString(),
              testing::AllOf(testing::HasSubstr("sample-1"), testing::HasSubstr("Like sort-cubes"),
                             testing::Not(testing::ContainsRegex("sample-2|trace-path"))));
  EXPECT_EQ(saved_objects(), original_objects);
  click("confirm");
  EXPECT_EQ(saved_objects(), original_objects + 1);

  pick("more", "delete");
  wait_for_text("question", "sample-1");
  click("confirm");
  EXPECT_EQ(saved_objects(), original_objects);
}

TEST_F(Workbench, ACopyOrANewExerciseLeavesTheOriginalAlone) {
  click("exercises");
  pick("add", "add-cube");
  click("back");
  click("save-and-leave");
  click("save-copy");
  type("name", "sort the CUBES\n");
  click("keep-both");
  wait_for_text("message", "“sort the CUBES 2” is saved");
  EXPECT_EQ(saved_objects(), original_objects);
  EXPECT_EQ(saved_objects("sort-the-cubes-2"), original_objects + 1);

  click("exercises");
  click("new-exercise");
  type("name", "One cube");
  click("confirm");
  EXPECT_EQ(find<QComboBox>("edited-exercise")->currentText(), "One cube");
  EXPECT_EQ(saved_objects("one-cube"), original_objects - 4);
  EXPECT_FALSE(shows("lack"));
}

TEST_F(Workbench, EveryWayOutOffersSaveAndAFailedSaveKeepsTheWork) {
  click("exercises");
  pick("add", "add-cube");
  choose("role", "Item");
  choose("edited-exercise", "Follow the path");
  click("save-and-leave");
  wait_for_text("message", "no target");
  click("mend");

  workspace.database.run(
      "CREATE TRIGGER full BEFORE INSERT ON exercises BEGIN SELECT RAISE(ABORT, 'disk is full'); "
      "END");
  choose("edited-exercise", "Follow the path");
  click("save-and-leave");
  click("confirm");
  wait_for_text("message", "full");
  EXPECT_EQ(find<QComboBox>("edited-exercise")->currentText(), "Sort the cubes");
  workspace.database.run("DROP TRIGGER full");

  choose("edited-exercise", "Follow the path");
  click("save-and-leave");
  click("confirm");
  EXPECT_EQ(saved_objects(), original_objects + 1);
  EXPECT_EQ(find<QComboBox>("edited-exercise")->currentText(), "Follow the path");

  // Typed, and never entered.
  open_tab("exercise-tabs", "Task");
  type("description", "Slowly");
  window->close();
  click("save-and-leave");
  click("confirm");
  wait_until("the window closes", [&] { return !window->isVisible(); });
  EXPECT_EQ(app::find<v1::Exercise>(workspace, "trace-path").description(), "Slowly");
}

TEST_F(Workbench, AKindOfTaskBringsItsOwnSettings) {
  click("exercises");
  choose("edited-exercise", "Follow the path");
  open_tab("exercise-tabs", "Task");
  const auto* width = find<QDoubleSpinBox>("tolerance");
  EXPECT_EQ(width->text(), "10 cm");
  EXPECT_EQ(width->minimum(), 2);
  EXPECT_EQ(width->maximum(), 60);
  type("tolerance", "60\n");

  EXPECT_EQ(find<QComboBox>("task-kind")->count(), std::ssize(model::task_kinds()));
  choose("task-kind", "Press the lit target");
  EXPECT_FALSE(shows("tolerance"));
  choose("task-kind", "Trace through the targets");
  EXPECT_TRUE(shows("tolerance"));

  click("save");
  click("confirm");
  EXPECT_EQ(app::find<v1::Exercise>(workspace, "trace-path").task().tolerance_m(), 0.3F);
}

TEST_F(Workbench, ALookWithATakenNameReplacesTheOtherOrIsKeptBesideIt) {
  const auto room_of = [&](const std::string& look) {
    return model::preset_of(app::find<v1::Strategy>(workspace, look), "background").name();
  };
  const std::string original = room_of("focus");
  click("looks");
  click_row("gallery", "Comic");
  save_look_as("Focus");
  click("keep-both");
  wait_for_text("message", "“Focus 2” is saved");
  EXPECT_EQ(room_of("focus-2"), "comic");
  EXPECT_EQ(room_of("focus"), original);

  // Saving on the way out puts a new look before the one that was chosen.
  choose("edited-strategy", "Guide");
  click_row("gallery", "Comic");
  choose("edited-strategy", "Focus 2");
  click("save-and-leave");
  type("name", "Calm\n");
  EXPECT_EQ(find<QComboBox>("edited-strategy")->currentText(), "Focus 2");

  for (const char* title : {"Plain", "focus"}) {
    pick("more", "duplicate");
    type("name", title);
    click("confirm");
    find("keep-both");
    ASSERT_EQ(shows("replace"), title != std::string("Plain"));
    click(shows("replace") ? "replace" : "cancel");
  }
  wait_for_text("message", "“Focus” is saved");
  EXPECT_EQ(room_of("focus"), "comic");
  pick("more", "delete");
  click("confirm");
  EXPECT_EQ(room_of("focus"), original);

  pick("more", "save-preset");
  type("name", "Comic\n");
  click("keep-both");
  wait_for_text("message", "“Comic 2” is saved");
}

TEST_F(Workbench, AModelMadeAnItemComesWithinReachAndKeepsAllItsFields) {
  window->resize(1366, 700);
  click("exercises");
  pick("add", "add-cube");
  still_picture("scene");
  click("remove-object");
  add_block("0.2");
  still_picture("scene");
  choose("role", "Item");
  still_picture("scene");
  for (const char* name : {"place-x", "size-x", "turn-x", "turn-y", "turn-z"}) {
    const QWidget* field = find(name);
    EXPECT_GE(field->visibleRegion().boundingRect().height(), field->sizeHint().height()) << name;
  }

  wait_for_text("lack", "no target");
  click("mend");
  wait_for_text("lack", "too large");
  click("mend");
  EXPECT_FALSE(shows("lack"));
  type("place-z", "-100\n");
  wait_for_text("lack", "out of the patient's reach");
  click("mend");
  save_for_everyone(*this);
  const v1::Object item =
      *app::find<v1::Exercise>(workspace, "sort-cubes").scene().objects().rbegin();
  EXPECT_EQ(item.layer(), "interactive");
  EXPECT_LT(level_length(model::to_glm(item.position_m())), 0.6);
  EXPECT_FLOAT_EQ(item.position_m().y(), 0.74F);
  EXPECT_LT(item.size_m().x(), 0.1);
}

TEST_F(Workbench, ViewsAreDrawnAnewAsTheWindowGrows) {
  for (const auto& [page, name] : {std::pair{"exercises", "scene"}, {"looks", "look-preview"}}) {
    window->resize(1366, 700);
    click(page);
    still_picture(name);
    const QSize small = find(name)->size();
    window->resize(1920, 1080);
    wait_until("it grows",
               [&, view = name] { return find(view)->height() > small.height() + 300; });
    const QSize drawn = still_picture(name).size();
    EXPECT_GE(drawn.width(), drawn.scaled(find(name)->size(), Qt::KeepAspectRatio).width()) << name;
    click("back");
  }
}

TEST(Playability, NoBuiltInExerciseHasAFlaw) {
  for (const v1::Exercise& exercise : content::built_in_exercises())
    EXPECT_THAT(app::flaws_of(exercise), testing::IsEmpty()) << exercise.name();
}

TEST(Playability, EachFlawIsNoticed) {
  const auto after = [](const std::function<void(v1::Object&)>& spoil) {
    v1::Exercise exercise = app::simplest_exercise();
    spoil(*std::ranges::find(*exercise.mutable_scene()->mutable_objects(), v1::Object::ITEM,
                             &v1::Object::role));
    return app::flaws_of(exercise).at(0).kind;
  };
  using enum Flaw::Kind;
  EXPECT_EQ(after([](v1::Object& cube) { cube.set_role(v1::Object::SCENERY); }), kNoItem);
  EXPECT_EQ(after([](v1::Object& cube) { cube.set_group("pink"); }), kNowhereToGo);
  EXPECT_EQ(after([](v1::Object& cube) { cube.mutable_size_m()->set_x(0.5F); }), kTooLarge);
  EXPECT_EQ(after([](v1::Object& cube) { cube.mutable_position_m()->set_z(0.3F); }), kOutOfReach);
  EXPECT_EQ(after([](v1::Object& cube) { cube.mutable_position_m()->set_y(0); }), kOutOfReach);
  EXPECT_EQ(after([](v1::Object& cube) { cube.mutable_position_m()->set_y(1); }), kFalls);
  EXPECT_EQ(after([](v1::Object& cube) { cube.set_layer("fixtures"); }), kWrongLayer);
}

/// Takes every remedy that is offered.
void expect_mendable(v1::Exercise exercise) {
  for (int click = 0; click < 12 && !app::flaws_of(exercise).empty(); ++click)
    app::mend(exercise, app::flaws_of(exercise).front());
  EXPECT_THAT(app::flaws_of(exercise), testing::IsEmpty());
  EXPECT_EQ(error_of([&] { model::validate(exercise); }), "");
}

TEST(Playability, AThingOfAnySizeCanTakeAnyRoleInAnyRoom) {
  for (const v1::Exercise& room : content::built_in_exercises()) {
    for (const auto role : {v1::Object::ITEM, v1::Object::TARGET, v1::Object::DISTRACTOR}) {
      for (const float size_m : {0.004F, 0.06F, 0.25F, 1.8F}) {
        SCOPED_TRACE(fmt::format("{}, {}, {} m", room.name(), v1::Object::Role_Name(role), size_m));
        v1::Exercise exercise = room;
        v1::Object thing = app::plain_shape(v1::Shape::BOX);
        model::assign(*thing.mutable_size_m(), glm::vec3(size_m));
        app::add_object(*exercise.mutable_scene(), thing);
        app::give_role(exercise, room.scene().objects_size(), role);
        expect_mendable(exercise);
      }
    }
  }
}

TEST(Playability, ABareRoomCanBeGivenAnyTask) {
  for (v1::Exercise room : content::built_in_exercises()) {
    auto& objects = *room.mutable_scene()->mutable_objects();
    objects.erase(
        std::remove_if(objects.begin(), objects.end(),
                       [](const v1::Object& each) { return each.role() != v1::Object::SCENERY; }),
        objects.end());
    for (const v1::Task::Kind kind : model::task_kinds()) {
      SCOPED_TRACE(room.name() + ", " + v1::Task::Kind_Name(kind));
      room.mutable_task()->set_kind(kind);
      expect_mendable(room);
    }
  }
}

}  // namespace
}  // namespace limn::test
