#include "studio/app/plans.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

#include "db/fits.h"
#include "db/library.h"
#include "db/stations.h"
#include "db/visits.h"
#include "shared/base/os.h"
#include "shared/model/built_in.h"
#include "shared/model/document.h"
#include "shared/model/preset.h"
#include "shared/model/strategy.h"
#include "studio/app/custody/erasure.h"
#include "studio/app/library.h"
#include "studio/app/templates.h"
#include "studio/ui/common/date_field.h"
#include "studio/ui/common/words.h"
#include "tests/e2e/studio.h"

namespace limn::test {
namespace {

using testing::ElementsAre;

class Plans : public Studio {
 protected:
  db::Patient enrol(const db::Patient& patient) {
    return db::find_patient(workspace.database, db::add_patient(workspace.database, patient));
  }

  /// Opens the studio again, on the first patient.
  void show_first() {
    open(data);
    window->resize(1366, 700);
    find("start");
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&*window));
  }

  /// For someone whose left side is affected: that hand, the sound one, and both.
  db::Plan plan_with_each_hand(const db::Patient& patient) {
    db::Plan plan;
    for (const char* exercise : {"sort-cubes", "light-buttons", "find-targets"})
      plan.push_back(app::step_for(workspace, patient, exercise));
    plan[1].mutable_task()->set_side(v1::SIDE_RIGHT);
    plan[2].mutable_task()->set_side(v1::SIDE_NONE);
    model::set_preset(*plan[0].mutable_strategy(), "background",
                      model::built_in_preset("neglect-left"));
    db::save_plan(workspace.database, patient.id, plan);
    return plan;
  }

  static std::vector<v1::Side> hands_in(const db::Plan& plan) {
    std::vector<v1::Side> hands;
    for (const v1::Step& step : plan) hands.push_back(step.task().side());
    return hands;
  }

  db::SessionId record_visit(const db::Patient& patient, const v1::Step& step, bool simulated) {
    v1::Session snapshot;
    snapshot.set_key(random_session_key().text());
    *snapshot.mutable_exercise() = app::request_for(workspace, patient.id, step).exercise;
    *snapshot.mutable_strategy() = step.strategy();
    return db::add_session(workspace.database, patient.id, snapshot, simulated);
  }

  db::Plan plan_of(const db::Patient& patient) { return app::plan_for(workspace, patient); }

  static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
  }

  /// Where each button that shows is on the screen, apart from the banner's.
  static std::map<QWidget*, QRect> buttons_in(const QWidget* place) {
    // Each layout that changes asks the one around it to, in the next round.
    for (int depth = 0; depth < 20; ++depth) QApplication::processEvents();
    std::map<QWidget*, QRect> places;
    for (QPushButton* each : place->findChildren<QPushButton*>()) {
      if (each->isVisible() && qobject_cast<ui::Banner*>(each->parent()) == nullptr)
        places[each] = {each->mapToGlobal(QPoint()), each->size()};
    }
    return places;
  }
};

TEST_F(Plans, PrecautionsAreWholeAndALastVisitThatWentBadlyIsNamed) {
  const std::string sentence = "Subluxed left shoulder, so never reach above ninety degrees. ";
  db::Patient patient =
      enrol({.code = "sample-1", .notes = sentence + sentence + sentence + "End"});
  const v1::Step step = plan_of(patient)[0];
  const db::SessionId session = record_visit(patient, step, false);
  db::Ratings ratings;
  ratings[db::Feeling::kSickness] = 18;
  ratings[db::Feeling::kPain] = 1;
  db::rate(workspace.database, session, db::Occasion::kAfter, ratings);
  db::mark_unwell(workspace.database, session, Seconds(3));
  record_visit(patient, step, true);
  show_first();

  const auto is_whole = [&] {
    const QWidget* notes = find("precautions");
    return notes->height() >= notes->heightForWidth(notes->width());
  };
  EXPECT_TRUE(text("precautions").endsWith(ui::qt(patient.notes)));
  wait_until("it is all in sight", [&] {
    return is_whole() && find<QScrollArea>("cautions")->verticalScrollBar()->maximum() == 0;
  });
  EXPECT_THAT(text("last-visit-warning").toStdString(),
              testing::EndsWith("): The patient felt unwell. Sickness reached 18 of 20."));

  db::set_warning_level(workspace.database, db::Feeling::kPain, 1);
  click("settings");
  click("back");
  wait_for_text("last-visit-warning", "Pain reached 1 of 10");

  record_visit(patient, step, false);
  for (int i = 0; i < 60; ++i) patient.notes += "\n" + sentence;
  db::update_patient(workspace.database, patient);
  show_first();
  wait_until("it can all be scrolled to", is_whole);
  EXPECT_EQ(window->size(), QSize(1366, 700));
  EXPECT_FALSE(window->findChild<QWidget*>("last-visit-warning")->isVisible());
}

TEST_F(Plans, CorrectingTheSideCarriesThePlanTheMirrorAndTheRepeatAlong) {
  const db::Patient patient = enrol({.code = "sample-1", .affected_side = db::AffectedSide::kLeft});
  record_visit(patient, plan_with_each_hand(patient)[0], true);
  v1::Fit fit;
  fit.set_mirror_from(v1::SIDE_RIGHT);
  db::save_fit(workspace.database, patient.id, fit);
  show_first();
  click("details");
  choose("affected-side", "Right");
  type("birth-date", "14/03/1954");
  click("confirm");

  wait_for_text("message", "right hand in exercise 1. Check the hand in exercise 3");
  wait_for_text("patient-summary", "Right side");
  click_row("steps", "Sort the cubes  ·  Right hand");
  const db::Plan plan = plan_of(patient);
  EXPECT_THAT(hands_in(plan), ElementsAre(v1::SIDE_RIGHT, v1::SIDE_RIGHT, v1::SIDE_NONE));
  const std::string leading_right = model::to_json(model::built_in_preset("neglect-right"));
  EXPECT_EQ(model::to_json(model::preset_of(plan[0].strategy(), "background")), leading_right);
  EXPECT_EQ(db::fit_of(workspace.database, patient.id).mirror_from(), v1::SIDE_LEFT);
  const app::SessionRequest repeated = app::last_visit(workspace, patient.id).at(0);
  EXPECT_EQ(repeated.exercise.task().side(), v1::SIDE_RIGHT);
  EXPECT_EQ(model::to_json(model::preset_of(repeated.strategy, "background")), leading_right);
  EXPECT_EQ(db::find_patient(workspace.database, patient.id).birth_date,
            db::parse_date("1954-03-14"));
}

TEST_F(Plans, LooksFollowTheNeglectAndHandsTheAffectedSide) {
  db::Patient patient = enrol({.code = "sample-1", .neglect = db::Deficit::kLeft});
  v1::Step step = plan_of(patient)[0];
  model::set_preset(*step.mutable_strategy(), "background", model::built_in_preset("mask-right"));
  db::save_plan(workspace.database, patient.id, {step});

  patient.affected_side = db::AffectedSide::kRight;
  EXPECT_THAT(app::update_patient(workspace, patient).turned, testing::IsEmpty());
  EXPECT_THAT(hands_in(plan_of(patient)), ElementsAre(v1::SIDE_RIGHT));
  patient.neglect = db::Deficit::kRight;
  EXPECT_THAT(app::update_patient(workspace, patient).turned, ElementsAre(1));
  const v1::Preset mask = model::preset_of(plan_of(patient)[0].strategy(), "background");
  EXPECT_EQ(mask.name(), "mask-left");
  EXPECT_EQ(mask.field_mask().from_deg(), -90);
  EXPECT_EQ(mask.field_mask().to_deg(), 0);
  patient.affected_side = db::AffectedSide::kBoth;
  app::update_patient(workspace, patient);
  EXPECT_THAT(hands_in(plan_of(patient)), ElementsAre(v1::SIDE_NONE));
}

TEST_F(Plans, EveryEditIsUndoneAndRedone) {
  const db::Patient patient = enrol({.code = "sample-1", .affected_side = db::AffectedSide::kLeft});
  plan_with_each_hand(patient);
  show_first();
  const auto stored = [&] {
    std::string all = std::to_string(db::fit_of(workspace.database, patient.id).posture());
    for (const v1::Step& step : plan_of(patient)) all += model::to_json(step);
    return all;
  };
  const std::vector<std::function<void()>> edits{[&] { click("strategy-comic"); },
                                                 [&] { click("step-down"); },
                                                 [&] { click("remove-step"); },
                                                 [&] { click("add-step"); },
                                                 [&] { choose("exercise", "Follow"); },
                                                 [&] {
                                                   open_tab("plan-tabs", "Fit");
                                                   QTest::keyClick(find("posture"), Qt::Key_Down);
                                                 },
                                                 [&] {
                                                   open_tab("plan-tabs", "Task");
                                                   find("repetitions")->setFocus();
                                                   type("repetitions", "7\n");
                                                 }};
  std::vector<std::string> states{stored()};
  for (const auto& edit : edits) {
    edit();
    EXPECT_NE(stored(), states.back());
    states.push_back(stored());
  }
  for (std::size_t i = edits.size(); i-- > 0;) {
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(stored(), states[i]) << i;
  }
  EXPECT_FALSE(window->findChild<QWidget*>("plan-undo")->isEnabled());
  for (std::size_t i = 1; i < states.size(); ++i) {
    click("plan-redo");
    EXPECT_EQ(stored(), states[i]) << i;
  }

  add_patient("sample-2");
  EXPECT_FALSE(window->findChild<QWidget*>("plan-undo")->isEnabled()) << "it was another's plan";
}

TEST_F(Plans, AnotherExerciseKeepsTheSettingsThatApplyToIt) {
  const db::Patient patient = enrol({.code = "sample-1", .affected_side = db::AffectedSide::kLeft});
  show_first();
  click("strategy-spotlight");
  open_tab("plan-tabs", "Task");
  choose("side", "Right");
  type("repetitions", "24\n");
  type("instructions", "Put it in the box\n");
  // On the way are exercises for which these settings are the usual ones.
  for (const char* title : {"Press", "Find", "Follow"}) choose("exercise", title);

  const v1::Step step = plan_of(patient).at(0);
  EXPECT_EQ(step.exercise(), "trace-path");
  EXPECT_EQ(step.strategy().name(), "spotlight");
  EXPECT_EQ(step.task().side(), v1::SIDE_RIGHT);
  EXPECT_EQ(step.task().repetitions(), 24);
  EXPECT_EQ(step.task().rest_s(), 1.5F) << "what was never changed is the new exercise's";
  EXPECT_EQ(step.task().instructions(), "");
  choose("exercise", "Clear");
  EXPECT_EQ(plan_of(patient).at(0).task().instructions(), "Put it in the box");
}

TEST_F(Plans, ATemplateIsSavedUsedForAnotherSideReplacedAndDeleted) {
  plan_with_each_hand(enrol({.code = "sample-1", .affected_side = db::AffectedSide::kLeft}));
  const db::Patient other = enrol({.code = "sample-2", .affected_side = db::AffectedSide::kRight});
  show_first();
  pick("plan-templates", "save-template");
  type("template-name", "For Sample 1\n");
  wait_for_text("problem", "name and code");
  type("template-name", "Early <b>reach</b>\n");
  wait_for_text("message", "is saved");

  click_row("patients", "sample-2");
  pick("plan-templates", "use-template");
  click("confirm");
  EXPECT_THAT(hands_in(plan_of(other)), ElementsAre(v1::SIDE_RIGHT, v1::SIDE_LEFT, v1::SIDE_NONE));
  EXPECT_EQ(model::preset_of(plan_of(other)[0].strategy(), "background").name(), "neglect-right");
  click("plan-undo");
  EXPECT_EQ(plan_of(other).size(), 1);

  pick("plan-templates", "save-template");
  type("template-name", "early <b>REACH</b>\n");
  EXPECT_EQ(db::template_named(workspace.database, "Early <b>reach</b>").size(), 3) << "it asks";
  click("confirm");
  EXPECT_THAT(hands_in(app::plan_from_template(workspace, enrol({.code = "sample-3"}),
                                               "Early <b>reach</b>")),
              ElementsAre(v1::SIDE_NONE));
  pick("plan-templates", "use-template");
  click("delete-template");
  click("confirm");
  click_row("template-steps", "no templates");
  EXPECT_THAT(db::template_titles(workspace.database), testing::IsEmpty());
}

TEST_F(Plans, NothingOfAPatientOutlastsThemInATemplate) {
  const db::Patient patient = enrol({.code = "sample-1", .given_name = "Quilla"});
  db::Plan plan{plan_of(patient)[0]};
  for (const char* title : {"Secret kitchen", "Porch", "Cups for Quilla"}) {
    auto exercise = app::find<v1::Exercise>(workspace, "sort-cubes");
    exercise.set_title(title);
    plan.push_back(app::step_for(workspace, patient, app::save_as_new(workspace, exercise).name()));
  }
  db::give_home(workspace.database, "secret-kitchen", patient.id);
  plan[0].mutable_task()->set_instructions("Secret words");
  v1::Strategy& look = *plan[0].mutable_strategy();
  look.set_title("Secret look");
  look.add_rules()->set_object("Secret kettle");
  v1::Preset& style = model::look_on(look, "background");
  style.set_title("Secret style");
  style.mutable_highlight()->set_object("Secret chair");
  style.mutable_picture()->set_image("Secret photograph");

  EXPECT_EQ(app::save_as_template(workspace, patient, plan, "Reach"), 2);
  for (const v1::Step& step : db::template_named(workspace.database, "Reach"))
    EXPECT_THAT(model::to_json(step), testing::Not(testing::ContainsRegex("[Ss]ecret|[Qq]uilla")));
  EXPECT_THAT(error_of([&] { app::save_as_template(workspace, patient, {plan[1]}, "Reach"); }),
              HasSubstr("the patient's own"));

  window.reset();
  db::give_home(workspace.database, "porch", patient.id);
  app::erase_patient(workspace, patient.id);
  EXPECT_EQ(db::template_named(workspace.database, "Reach").size(), 1);
}

TEST_F(Plans, StartIsAFewKeysAway) {
  const db::Patient patient = enrol({.code = "sample-1"});
  show_first();
  find("search")->setFocus();
  press(Qt::Key_Tab);
  press(Qt::Key_Tab);
  EXPECT_EQ(QApplication::focusWidget()->objectName(), "start");
  find("plan-tabs-bar")->setFocus();
  press(Qt::Key_Tab);
  EXPECT_EQ(QApplication::focusWidget()->objectName(), "strategy-plain");

  open_tab("plan-tabs", "Task");
  find("repetitions")->setFocus();
  type("repetitions", "7");
  press(Qt::Key_Return, Qt::ControlModifier);
  find("sickness-0");
  EXPECT_EQ(plan_of(patient).at(0).task().repetitions(), 7);
}

TEST_F(Plans, ADateIsReadAsItIsTypedAndByTheLocaleIfInDoubt) {
  const QLocale usual;
  for (const auto& [locale, typed, meant] :
       std::vector<std::array<const char*, 3>>{{"en_US", "14/03/1954", "1954-03-14"},
                                               {"en_US", "03/04/1954", "1954-03-04"},
                                               {"en_GB", "03/04/1954", "1954-04-03"},
                                               {"en_GB", "3/14/54", "1954-03-14"},
                                               {"en_GB", "March 14th, 1954", "1954-03-14"},
                                               {"en_GB", "140354", "1954-03-14"},
                                               {"de_DE", "3.4.1954", "1954-04-03"},
                                               {"de_DE", "1954-04-03", "1954-04-03"},
                                               {"es_ES", "14 de marzo de 1954", "1954-03-14"},
                                               {"en_GB", "31/02/1954", nullptr},
                                               {"en_GB", "14031", nullptr},
                                               {"en_GB", "soon", nullptr}}) {
    QLocale::setDefault(QLocale(locale));
    ui::DateField field("Born", "born");
    EXPECT_EQ(field.date(), std::nullopt);
    field.findChild<QLineEdit*>()->setText(typed);
    if (meant == nullptr) {
      EXPECT_THAT(error_of([&field] { field.date(); }), HasSubstr("is not a date")) << typed;
      continue;
    }
    EXPECT_EQ(field.date(), db::parse_date(meant)) << typed;
    EXPECT_TRUE(field.findChild<QLabel*>()->text().startsWith("Read as"));
  }
  for (const char* locale : {"en_US", "de_DE", "es_ES", "fr_FR", "fi_FI", "cs_CZ"}) {
    QLocale::setDefault(QLocale(locale));
    for (int month = 1; month <= 12; ++month) {
      const db::Date date = std::chrono::year(1954) / month / 3;
      EXPECT_EQ(ui::DateField("Born", "born", date).date(), date) << locale << month;
    }
  }
  QLocale::setDefault(usual);
}

TEST_F(Plans, AMessageNeitherMovesNorCoversAButtonOnAnyPage) {
  enrol({.code = "sample-1"});
  show_first();
  auto* banner = window->findChild<ui::Banner*>();
  const QString essay = QString("There is much to say about it. ").repeated(40);
  for (const QString page : {"", "exercises", "looks", "settings"}) {
    if (!page.isEmpty()) click(page);
    const auto before = buttons_in(&*window);
    for (const QString& message : {QString("Saved."), essay}) {
      banner->show_problem(message);
      EXPECT_EQ(buttons_in(&*window), before) << page.toStdString();
      EXPECT_EQ(banner->findChild<QWidget*>("read-message")->isVisible(), message == essay);
      for (const auto& [control, place] : before) {
        // Not what is scrolled out of sight.
        const QRegion seen = control->visibleRegion().translated(place.topLeft());
        EXPECT_FALSE(seen.intersects(QRect(banner->mapToGlobal(QPoint()), banner->size())));
      }
    }
    click("read-message");
    EXPECT_EQ(find<QPlainTextEdit>("whole-message")->toPlainText(), essay);
    click("cancel");
    click("dismiss");
    EXPECT_EQ(buttons_in(&*window), before) << page.toStdString();
    if (!page.isEmpty()) click("back");
  }

  click("add-patient");
  const QWidget* dialog = find("confirm")->window();
  const auto before = buttons_in(dialog);
  for (const QString& date :
       {QString("some time in the spring of that year, or else the next"), QString()}) {
    type("birth-date", date + " ");
    click("confirm");
    wait_for_text("problem", date.isEmpty() ? "code" : "not a date");
    EXPECT_EQ(buttons_in(dialog), before);
  }
}

TEST_F(Plans, AVrComputerOnLoopbackNeedsNoCode) {
  enrol({.code = "sample-1"});
  show_first();
  click("settings");
  for (const auto& [listens, typed] :
       std::vector<std::pair<std::string, QString>>{{"127.0.0.1", "127.0.0.1"},
                                                    {"127.0.0.1", "localhost"},
                                                    {"[::1]", "[::1]"},
                                                    {"[::1]", "::1"}}) {
    os::ChildProcess station(os::program_folder() / "limn-runtime",
                             {"--data", scratch / "vr", "--headset", "simulated", "--eye", "64x64",
                              "--listen", listens + ":0"});
    QString line;
    while (!line.startsWith("listening on")) line = ui::qt(station.read_line(Seconds(40)).value());
    const QString port = line.section(':', -1);
    click("pair");
    type("station-address", typed + ":" + port);
    type("station-name", "Here " + typed);
    click("confirm");
    wait_for_text("message", typed + "” is on this computer, so it needs no pairing");
    click("dismiss");
    EXPECT_EQ(db::paired_stations(workspace.database).at(0).address.port, port.toInt());
  }
  click("back");
  EXPECT_EQ(find<QComboBox>("headset")->currentText(), "Here ::1");
}

}  // namespace
}  // namespace limn::test
