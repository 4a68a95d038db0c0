#include "tests/e2e/studio.h"

#include <QLineEdit>
#include <QSlider>
#include <QTreeWidget>

#include "db/fits.h"
#include "db/notes.h"
#include "db/plans.h"
#include "db/visits.h"
#include "shared/base/os.h"
#include "shared/model/strategy.h"
#include "studio/app/library.h"
#include "studio/ui/common/words.h"

namespace limn::test {
namespace {

/// Waits until the room, which fills the top of the picture, is in colour or is grey.
void wait_for_room(Driver& driver, const QString& name, bool in_colour) {
  Driver::wait_until(name.toStdString() + (in_colour ? " is in colour" : " is grey"), [&] {
    const QImage image = driver.picture(name);
    if (image.isNull()) return false;
    int saturation = 0;
    for (int x = 0; x < image.width(); ++x)
      saturation += image.pixelColor(x, image.height() / 32).hsvSaturation();
    return in_colour ? saturation > 40 * image.width() : saturation < 4 * image.width();
  });
}

/// The mean in levels of grey, above the resting hands, which drift.
double difference(const QImage& one, const QImage& other) {
  double sum = 0;
  const int rows = one.height() * 2 / 3;
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < one.width(); ++x)
      sum += std::abs(qGray(one.pixel(x, y)) - qGray(other.pixel(x, y)));
  }
  return sum / one.width() / rows;
}

TEST_F(Studio, TheMainJob) {
  const Path own = sample_folder() ? *sample_folder() / "gltf/objects/tea_set_01/tea_set_01_1k.gltf"
                                   : scratch.write("triangle.gltf", triangle_gltf());
  // 1. Add a patient.
  add_patient();
  EXPECT_EQ(text("patient-name"), "<b>Sample</b>");
  EXPECT_EQ(find<QLabel>("patient-name")->textFormat(), Qt::PlainText);

  // 2. Pick the exercise, import a model, and put it on a layer.
  choose("exercise", "Sort the cubes");
  const QImage without_model = still_picture("preview");
  open_tab("plan-tabs", "Task");
  click("edit-exercise");
  pick("add", "add-model");
  answer_file_dialog(own);
  choose("object-layer", "Things to handle");
  click("save");
  click("confirm");
  click("back");
  EXPECT_NE(still_picture("preview"), without_model);

  // 3. Give each layer a preset, and see the preview.
  open_tab("plan-tabs", "Look");
  choose("preset-background", "Plain");
  choose("preset-fixtures", "Colour ahead");
  wait_for_room(*this, "preview", true);

  // 4. Start.
  click("start");
  click("sickness-2");
  wait_for_text("simulated", "Simulated");
  const v1::Object added =
      *app::find<v1::Exercise>(workspace, "sort-cubes").scene().objects().rbegin();
  EXPECT_EQ(added.layer(), "interactive");
  EXPECT_TRUE(assets::Store(data / "station/assets").contains(ContentHash(added.asset())));

  // 5. Watch, and switch.
  wait_for_room(*this, "live-view", true);
  click("strategy-focus");
  wait_for_room(*this, "live-view", false);
  wait_until("a trial succeeds", [&] { return text("score").section(' ', 0, 0).toInt() > 0; });

  // 6. Stop, and export.
  click("stop");
  click("sickness-5");
  wait_for_text("sickness-after", "5 of 20");
  EXPECT_EQ(text("sickness-before"), "Sickness before: 2 of 20");
  click("export");
  choose("format", "Tables (CSV)");
  click("confirm");
  answer_file_dialog(scratch.path());
  wait_for_text("message", "Exported to");
  EXPECT_EQ(find<QTreeWidget>("sessions")->topLevelItem(0)->text(4), "Simulated");
  const std::vector<Row> events = read_table(scratch / "limn-session-1-simulated/events.csv");
  EXPECT_EQ(events.front().at("strategy"), "custom");
  EXPECT_THAT(
      events,
      testing::Contains(testing::Contains(testing::Pair("type", "strategy_changed"))).Times(1));
  EXPECT_EQ(events.back().at("strategy"), "focus");
  EXPECT_EQ(events.back().at("detail"), "stopped");

  click("export");
  choose("format", "A report");
  click("confirm");
  answer_file_dialog(scratch.path());
  wait_for_text("message", ".pdf");
  EXPECT_THAT(contents(scratch / "limn-session-1-simulated.pdf"),
              testing::AllOf(testing::StartsWith("%PDF-"), HasSubstr("/Subtype /Image")));

  // 7. Review.
  click("replay");
  const QImage at_first = still_picture("replay-view");
  QTest::keyClick(find<QSlider>("scrub"), Qt::Key_End);
  EXPECT_NE(still_picture("replay-view"), at_first);
  EXPECT_TRUE(text("replay-time").endsWith("Focus"));
  click("back");
  open_tab("tabs", "Progress");
  wait_for_text("basis", "Simulated sessions: 1");
  EXPECT_EQ(window->findChild<QTreeWidget*>("by-strategy"), nullptr) << "a switch is no comparison";

  open(data);
  EXPECT_EQ(find<QComboBox>("preset-fixtures")->currentText(), "Colour ahead")
      << "the plan is kept";
}

TEST_F(Studio, TheCommonJobsTakeFewClicks) {
  add_patient("sample-1");
  add_patient("sample-2");
  const db::PatientId patient = db::find_patient(workspace.database, "sample-2").id;
  const auto planned = [&] { return db::plan_of(workspace.database, patient).at(0).strategy(); };

  clicks = 0;
  click("strategy-comic");
  EXPECT_EQ(planned().name(), "comic");
  EXPECT_EQ(clicks, 1);

  clicks = 0;
  choose("preset-background", "Chalkboard");
  choose("preset-fixtures", "Faded");
  choose("preset-interactive", "Outlined");
  EXPECT_EQ(model::preset_of(planned(), "background").title(), "Chalkboard");
  EXPECT_EQ(model::preset_of(planned(), "fixtures").title(), "Faded");
  EXPECT_EQ(model::preset_of(planned(), "interactive").title(), "Outlined");
  EXPECT_LE(clicks, 6);

  click("start");
  click("confirm");
  wait_for_text("simulated", "Simulated");
  click("stop");
  click("sickness-0");

  open(data);
  click_row("patients", "sample-2");
  click("repeat");
  click("sickness-0");
  wait_for_text("simulated", "Simulated");
  EXPECT_LE(clicks, 4);
  const std::vector<db::Session> sessions = db::list_sessions(workspace.database, patient);
  ASSERT_EQ(sessions.size(), 2);
  EXPECT_EQ(db::snapshot_of(workspace.database, sessions[1].id).strategy().SerializeAsString(),
            planned().SerializeAsString());
}

TEST_F(Studio, ASessionIsSteeredWhileItRuns) {
  click("try");
  click("sickness-0");
  wait_for_room(*this, "live-view", false);
  window->activateWindow();
  ASSERT_TRUE(QTest::qWaitForWindowActive(&*window));
  QTest::keyClick(&*window, Qt::Key_1);
  wait_for_room(*this, "live-view", true);

  click("pause");
  wait_for_text("status", "Paused");
  open_tab("live-tabs", "Parts");
  choose("preset-background", "Faded");
  still_picture("draft");
  wait_for_room(*this, "draft", false);
  wait_for_room(*this, "live-view", true);
  click("send");
  wait_for_room(*this, "live-view", false);
  click("plain-view");
  wait_for_room(*this, "live-view", true);
  click("lift-hold");
  wait_for_room(*this, "live-view", false);
  click("pause");

  open_tab("live-tabs", "Notes");
  type("note", "=tired, <i>2</i> rests\n");
  open_tab("live-tabs", "Fit");
  click("measure-left");
  wait_for_text("message", "The reach is measured");
  const db::Session first = db::list_sessions(workspace.database).at(0);
  EXPECT_TRUE(db::fit_of(workspace.database, first.patient).left().has_reach());
  EXPECT_EQ(db::notes_of(workspace.database, first.id).at(0).text, "=tired, <i>2</i> rests");

  click("next");
  wait_until("the next exercise runs",
             [&] { return db::visit_of(workspace.database, first.id).sessions.size() == 2; });
  click("stop");
  click("cancel");
  EXPECT_EQ(db::list_sessions(workspace.database).at(1).exercise_name, "light-buttons");
}

TEST_F(Studio, MistakesAreExplainedAndCostNothing) {
  window.reset();  // Its threads may be reading the environment.
  setenv("XR_RUNTIME_JSON", (os::program_folder() / "test-xr-runtime.json").c_str(), 1);
  setenv("LIMN_TEST_XR", "too-old", 1);
  open(data);
  add_patient();
  click("add-patient");
  type("code", "SAMPLE-1");
  click("confirm");
  wait_for_text("problem", "already");
  EXPECT_EQ(find<QLineEdit>("code")->text(), "SAMPLE-1");
  click("cancel");

  click("exercises");
  pick("add", "add-model");
  answer_file_dialog(scratch.write("cut.gltf", triangle_gltf().substr(0, 99)));
  wait_for_text("problem", "cut.gltf: it is damaged or cut off");
  click("cancel");
  click("back");

  choose("headset", "VR headset");
  click("start");
  click("confirm");
  wait_for_text("message", "update it");

  choose("headset", "Simulation");
  click("start");
  click("confirm");
  wait_for_text("simulated", "Simulated");
  click("stop");
  wait_until("the session is listed",
             [&] { return find<QTreeWidget>("sessions")->topLevelItemCount() == 1; });
  window.reset();
  unsetenv("LIMN_TEST_XR");
  unsetenv("XR_RUNTIME_JSON");
}

TEST_F(Studio, TheTherapistPeeksAroundThePatientsViewAndGoesBack) {
  click("try");
  click("sickness-0");
  wait_for_room(*this, "live-view", false);
  click("pause");
  wait_for_text("status", "Paused");
  // The simulated patient finishes their movement.
  QImage own = picture("live-view");
  wait_until("the patient is at rest", [&] {
    const QImage now = picture("live-view");
    return now.cacheKey() != own.cacheKey() && difference(now, std::exchange(own, now)) < 0.3;
  });
  const auto change = [&] { return difference(picture("live-view"), own); };

  drag(find("live-view"), {300, 100}, {150, 100});
  wait_for_text("lean", "You are peeking");
  wait_until("the picture changes", [&] { return change() > 6; });
  click("stop-leaning");
  wait_for_text("lean", "Drag the picture");
  wait_until("the picture is the patient's again", [&] { return change() < 2; });
}

TEST_F(Studio, AFileDialogDoesNotTakeTheColoursOfTheDarkSidebar) {
  click("import-patients");
  EXPECT_EQ(find("fileNameLabel")->palette().windowText(), QApplication::palette().windowText());
}

TEST_F(Studio, TheWindowDoesNotGrowOnComingBackFromAnEditor) {
  add_patient();
  window->resize(1280, 690);
  click("exercises");
  click("back");
  find("patients");
  EXPECT_EQ(window->size(), QSize(1280, 690));
}

TEST_F(Studio, ThePlansPreviewIsRedrawnOnlyForWhatShowsInIt) {
  add_patient();
  const qint64 drawn = still_picture("preview").cacheKey();
  open_tab("plan-tabs", "Task");
  type("repetitions", "7\n");
  const db::PatientId patient = db::list_patients(workspace.database).at(0).id;
  EXPECT_EQ(db::plan_of(workspace.database, patient).at(0).task().repetitions(), 7);
  EXPECT_EQ(still_picture("preview").cacheKey(), drawn);
  type("seed", "5\n");
  EXPECT_NE(still_picture("preview").cacheKey(), drawn);
}

TEST_F(Studio, ARostersDoubtsAreAskedAsQuestions) {
  click("import-patients");
  answer_file_dialog(scratch.write("ward.csv", "Badge,Surname\nS-1,\xCF\xF0\xE8\xEC\xE5\xF0\n"));
  wait_for_text("roster-question", "Which alphabet");
  choose("encoding", "Cyrillic");
  wait_for_text("roster-question", "Which column");
  choose("column-0", "Code");
  click("confirm");
  wait_for_text("patient-name", "Пример");
}

TEST_F(Studio, AWorkbooksSheetRowsAndNamesAreSettledBesideThePreview) {
  click("import-patients");
  answer_file_dialog(source_file("tests/studio/rosters") / "two-wards.xlsx");
  wait_for_text("roster-question", "Which sheet");
  choose("sheet", "West");
  wait_for_text("roster-question", "Stroke unit");
  choose("doubtful-rows", "Leave them out");
  wait_for_text("roster-count", ": 2");
  click_row("roster-left-out", "Columns: Bed");
  click_row("roster-left-out", "Row 6: Count");
  choose("name-order", "Given name first");
  click("confirm");
  wait_for_text("message", "Patients added: 2");
  EXPECT_EQ(db::find_patient(workspace.database, "W1").given_name, "Ann");
  EXPECT_EQ(db::find_patient(workspace.database, "W2").given_name, "Bo");
}

TEST_F(Studio, ARosterIsImportedSearchedArchivedAndErased) {
  click("import-patients");
  answer_file_dialog(scratch.write(
      "ward.csv", "MRN;First name;Surname;DOB\nS-1;Sample;One;03/04/1950\nS-2;Sample;Two;\n"));
  wait_for_text("roster-question", "03/04/1950");
  QTest::keyClick(find("date-order"), Qt::Key_Down);
  wait_for_text("roster-count", ": 2");
  EXPECT_TRUE(db::list_patients(workspace.database).empty());
  click("confirm");
  wait_for_text("message", "Patients added: 2");
  EXPECT_EQ(db::find_patient(workspace.database, "S-1").birth_date, db::parse_date("1950-04-03"));

  wait_for_text("patient-name", "Sample One");
  type("search", "two\n");
  wait_for_text("patient-name", "Sample Two");
  pick("patient-more", "archive");
  wait_for_text("patient-name", "Sample One");
  EXPECT_TRUE(db::find_patient(workspace.database, "S-2").archived);

  pick("patient-more", "erase");
  type("erase-code", "S-2");
  click("confirm");
  wait_for_text("problem", "not their code");
  type("erase-code", "S-1");
  click("confirm");
  wait_for_text("message", "is erased");
  EXPECT_EQ(db::list_patients(workspace.database).size(), 1);
}

}  // namespace
}  // namespace limn::test
