#include <QClipboard>
#include <QPlainTextEdit>
#include <QSlider>
#include <QTreeWidget>

#include "db/audit.h"
#include "db/corrections.h"
#include "db/goals.h"
#include "db/notes.h"
#include "studio/app/library.h"
#include "studio/review/verdict.h"
#include "studio/ui/common/words.h"
#include "tests/e2e/studio.h"

namespace limn::test {
namespace {

class History : public Studio {
 protected:
  /// S is a success, E an error, T a timeout, / a new round of a search with four targets, and F a
  /// switch to the look "focus". Each takes ten seconds, on the left and right by turns.
  db::SessionId add_played(const std::string& exercise, std::string_view script,
                           std::optional<db::SessionId> visit = {}) {
    v1::Session snapshot;
    *snapshot.mutable_exercise() = app::find<v1::Exercise>(workspace, exercise);
    *snapshot.mutable_strategy() = app::find<v1::Strategy>(workspace, "plain");
    snapshot.set_key(random_session_key().text());
    db::Records records;
    const auto add = [&]() -> v1::Record& {
      v1::Record& record = *records.Add();
      record.set_sequence(records.size());
      return record;
    };
    add().mutable_poses()->mutable_head();
    double time_s = 0;
    for (int trials = 0; const char step : script) {
      v1::Record& record = add();
      record.set_time_s(time_s += 10);
      if (step == '/') {
        for (const float x_m : {-0.3F, 0.3F, -0.3F, 0.3F})
          record.mutable_search_started()->add_targets_m()->set_x(x_m);
      } else if (step == 'F') {
        *record.mutable_strategy_changed() = app::find<v1::Strategy>(workspace, "focus");
      } else {
        record.mutable_trial()->mutable_target_m()->set_x(trials++ % 2 == 0 ? -0.3F : 0.3F);
        record.mutable_trial()->set_outcome(
            static_cast<v1::Trial::Outcome>(std::string_view("SET").find(step)));
      }
    }
    add().set_time_s(time_s);
    records.rbegin()->mutable_poses()->mutable_head();
    add().set_time_s(time_s);
    records.rbegin()->mutable_ended()->set_reason(v1::SessionEnded::COMPLETED);
    const db::SessionId id = db::add_session(database, patient, snapshot, false, visit);
    db::add_records(database, id, records);
    db::mark_confirmed(database, id);
    return id;
  }

  void open_on(const QString& tab) {
    open(data);
    window->resize(1366, 730);
    click_row("patients", "sample-1");
    open_tab("tabs", tab);
  }

  QTreeWidgetItem* visit_row(int row) { return find<QTreeWidget>("sessions")->topLevelItem(row); }

  void click_session(int row, int session) {
    auto* list = find<QTreeWidget>("sessions");
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                      list->visualItemRect(visit_row(row)->child(session)).center());
  }

  /// What each chart says to a screen reader, by its title.
  std::map<std::string, std::string> charts() {
    QCoreApplication::processEvents();
    std::map<std::string, std::string> said;
    for (const QWidget* chart : window->findChildren<QWidget*>("chart")) {
      if (chart->isVisible())
        said[chart->accessibleName().toStdString()] = chart->accessibleDescription().toStdString();
    }
    return said;
  }

  db::Database& database = workspace.database;
  db::PatientId patient = db::add_patient(database, {.code = "sample-1"});
};

TEST_F(History, AVisitLeadsWithPlainFiguresAndFlagsWhatWasFelt) {
  add_played("light-buttons", "STTT");
  db::strike_sessions(database, {add_played("light-buttons", "SSSS")}, "a trial run");
  const db::SessionId first = add_played("light-buttons", "TSSS");
  db::mark_unwell(database, add_played("find-targets", "/SEST", first), Seconds(42));
  db::Ratings ratings;
  ratings[db::Feeling::kSickness] = db::warning_level(database, db::Feeling::kSickness) - 1;
  ratings[db::Feeling::kPain] = db::warning_level(database, db::Feeling::kPain);
  db::rate(database, first, db::Occasion::kBefore, ratings);
  db::rate(database, first, db::Occasion::kAfter, ratings);

  open_on("History");
  wait_for_text("how-well", "5 of 8");
  EXPECT_EQ(find<QTreeWidget>("sessions")->topLevelItemCount(), 3);
  EXPECT_EQ(visit_row(0)->text(4), "Felt unwell");
  EXPECT_EQ(text("how-much"), "1:30 min");
  EXPECT_EQ(text("since-last"), "25 % → 75 %");
  EXPECT_EQ(text("how-felt"), "Unwell");
  EXPECT_TRUE(text("felt-unwell").contains("0:42"));
  EXPECT_EQ(find("pain-after")->property("kind"), "badge");
  EXPECT_NE(find("sickness-after")->property("kind"), "badge");
  EXPECT_FALSE(window->findChild<QLabel*>("success_share")->isVisible());

  click_session(0, 0);
  wait_for_text("how-well", "3 of 4");
  EXPECT_EQ(find("sides")->accessibleDescription(), "Left 1 of 2; Ahead –; Right 2 of 2");
  click_session(0, 1);
  wait_for_text("how-well-meaning", "Targets found: 50 %");
  open_tab("history-tabs", "All measures");
  EXPECT_EQ(text("found_share"), "50 % (2 of 4)");
}

TEST_F(History, TheTableByLookCountsASearchsTargets) {
  const auto rows = [&](std::string_view script) {
    const review::Results results =
        review::results_of(database, add_played("find-targets", script));
    const auto table = review::Verdict::outcomes(review::outcomes_of(results), results.strategies);
    QStringList lines{table.columns.first(5).join(' ')};
    for (const QStringList& row : table.rows) lines << row.first(5).join(' ');
    return lines.join('|').toStdString();
  };
  EXPECT_EQ(rows("/SSSS/SFET/S"),
            "Look Targets Found Errors Not found|Focus 3 0 1 3|Plain 5 5 0 0");
  EXPECT_EQ(rows("/SE"), "Look Targets Found Errors Not found|Plain 4 1 1 3");
}

TEST_F(History, ANoteIsKeptAsItIsTypedAndKeepsItsWordings) {
  const db::SessionId session = add_played("light-buttons", "SS");
  open_on("History");
  click("add-later-note");
  type("note-text", "<b>Tired</b>");
  EXPECT_EQ(db::notes_of(database, session).at(0).text, "<b>Tired</b>");
  QTest::keyClick(find("note-text"), Qt::Key_Escape);
  wait_for_text("kept-note", "<b>Tired</b>");

  click("amend-note");
  type("note-text", "Rested");
  click("cancel");
  wait_for_text("note-about", "Amended");
  click("amend-note");
  EXPECT_THAT(find<QPlainTextEdit>("note-wordings")->toPlainText().toStdString(),
              testing::AllOf(HasSubstr("<b>Tired</b>"), HasSubstr("Rested")));
  click("cancel");
  EXPECT_EQ(db::notes_of(database, session).at(0).wordings.size(), 2);
}

TEST_F(History, SessionsAreStruckOutPutBackAndMovedForAReason) {
  const db::PatientId other = db::add_patient(database, {.code = "sample-2"});
  add_played("light-buttons", "TT", add_played("light-buttons", "SS"));
  open_on("History");
  wait_for_text("how-well", "2 of 4");
  pick("correct", "strike-session");
  click("confirm");
  wait_for_text("problem", "reason");
  type("reason", "A demonstration\n");
  wait_for_text("struck", "A demonstration");
  EXPECT_TRUE(visit_row(0)->font(0).strikeOut());
  EXPECT_FALSE(window->findChild<QWidget*>("visit-note")->isEnabled());
  EXPECT_THAT(db::list_sessions(database, patient), testing::IsEmpty());
  EXPECT_THAT(db::audit_trail(database).front().detail, HasSubstr("A demonstration"));

  click_session(0, 0);
  pick("correct", "reinstate-session");
  type("reason", "That one was real\n");
  wait_for_text("how-well", "2 of 2");
  open_tab("tabs", "Progress");
  wait_for_text("basis", "in a headset: 1");

  open_tab("tabs", "History");
  pick("correct", "move-session");
  type("reason", "Wrong patient\n");
  wait_for_text("problem", "Choose the patient");
  choose("correction-scope", "The whole visit");
  choose("right-patient", "sample-2");
  click("confirm");
  find("no-sessions");
  EXPECT_EQ(db::list_sessions(database, other, db::Struck::kIncluded).size(), 2);
}

TEST_F(History, GoalsAndOutsideScoresAreChartedByDate) {
  add_played("light-buttons", "STTT");
  add_played("light-buttons", "SSST");
  const auto days_ago = [](int days) {
    return review::to_date(QDate::currentDate().addDays(-days));
  };
  const auto typed = [&](int days) { return ui::qt(db::format_date(days_ago(days))) + "\n"; };
  open_on("Progress");
  wait_for_text("basis", "in a headset: 2");
  EXPECT_FALSE(window->findChild<QWidget*>("milestones")->isVisible());

  pick("add-milestone", "add-score");
  for (const auto& [wrong, why] :
       {std::pair("67\n", "0 to 66"), {"many\n", "a number"}, {"3,5\n", "whole"}}) {
    type("score-value", wrong);
    wait_for_text("problem", why);
  }
  type("score-value", "24");
  type("score-date", typed(-2));
  wait_for_text("problem", "a day that has come");
  type("score-date", typed(30));
  pick("add-milestone", "add-score");
  type("score-value", "38\n");
  pick("add-milestone", "add-goal");
  type("goal-text", "Lift a cup");
  choose("scale", "Fugl-Meyer");
  type("score-value", "45");
  type("goal-set", typed(20));
  wait_for_text("goal", "1. Lift a cup");
  click("change-goal-1");
  click("goal-is-met");
  click("confirm");
  wait_for_text("goal-about", "Met on");
  const QString then = review::day(days_ago(30));
  const QString today = review::day(days_ago(0));
  EXPECT_EQ(charts().at("Fugl-Meyer upper extremity"),
            (then + ": 24; " + today + ": 38; Goal 1: 45").toStdString());
  EXPECT_THAT(charts().at("Success, %"), HasSubstr(today.toStdString() + ": Goal 1 met"));

  pick("change-score", "score-2");
  choose("scale", "Another test");
  type("scale-name", "Grip, kg");
  type("score-value", "12,5\n");
  EXPECT_THAT(charts().at("Grip, kg"), HasSubstr(": 12.5"));
  click("change-goal-1");
  click("remove-milestone");
  click("confirm");
  EXPECT_THAT(db::goals_of(database, patient), testing::IsEmpty());
  EXPECT_THAT(charts().at("Success, %"), testing::Not(HasSubstr("Goal")));
}

TEST_F(History, TheVisitNoteIsSavedAndCopied) {
  db::add_note(database, add_played("light-buttons", "SS"), Seconds(5), "Reached well");
  open_on("History");
  click("visit-note");
  answer_file_dialog(scratch / "note.pdf");
  wait_for_text("message", "saved as");
  EXPECT_THAT(contents(scratch / "note.pdf"), testing::StartsWith("%PDF-"));
  EXPECT_TRUE(QGuiApplication::clipboard()->text().contains("Reached well"));

  click("export");
  click("confirm");
  answer_file_dialog(scratch.path());
  wait_for_text("message", "limn-visit-note-1.pdf");
}

TEST_F(History, AClickOnTheTimelineJumpsThereAndTheViewGrows) {
  add_played("light-buttons", "SSSSSSSSSS");
  open_on("History");
  click("replay");
  wait_for_text("replay-time", "0:00 of 1:40");
  auto* scrub = find<QSlider>("scrub");
  QTest::mouseClick(scrub, Qt::LeftButton, {}, {scrub->width() * 3 / 4, scrub->height() / 2});
  EXPECT_NEAR(scrub->value(), 75'000, 1500);

  const int before = find("replay-view")->height();
  window->resize(window->size() + QSize(300, 300));
  wait_until("the view has grown", [&] { return find("replay-view")->height() == before + 300; });
}

}  // namespace
}  // namespace limn::test
