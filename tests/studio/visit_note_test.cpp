#include "db/audit.h"
#include "db/corrections.h"
#include "db/goals.h"
#include "shared/base/text.h"
#include "shared/content/exercises.h"
#include "tests/studio/exporting.h"

namespace limn::test {
namespace {

using testing::AllOf;
using testing::Not;

/// A countdown of 10 s, trials of 6 s with rests of 4 s, and a summary. The first ones succeed, and
/// in each the right hand makes a smooth reach.
db::Records paced_journal(int trials, int successes, double reach_s = 1) {
  db::Records records;
  const auto add = [&](double time_s) -> v1::Record& {
    v1::Record& record = *records.Add();
    record.set_sequence(records.size());
    record.set_time_s(time_s);
    return record;
  };
  add(0).mutable_started()->set_strategy("plain");
  for (int i = 0; i < trials; ++i) {
    const double start_s = 10.0 * (i + 1);
    add(start_s).mutable_task_event()->set_trial(i + 1);
    for (int frame = 0; frame <= 6 * 30; ++frame) {
      const double t = std::clamp((frame / 30.0 - 6 + reach_s) / reach_s, 0.0, 1.0);
      v1::PoseSample& poses = *add(start_s + frame / 30.0).mutable_poses();
      poses.mutable_head()->mutable_orientation()->set_w(1);
      poses.mutable_right()->mutable_pose()->mutable_position_m()->set_z(
          static_cast<float>(-0.4 * t * t * (3 - 2 * t)));
    }
    v1::Trial& trial = *add(start_s + 6).mutable_trial();
    trial.set_number(i + 1);
    trial.set_start_s(start_s);
    trial.set_hand(v1::SIDE_RIGHT);
    trial.set_outcome(i < successes ? v1::Trial::SUCCESS : v1::Trial::TIMEOUT);
  }
  add(10.0 * trials + 30).mutable_ended()->set_reason(v1::SessionEnded::COMPLETED);
  return records;
}

class VisitNote : public Printing {
 protected:
  std::string note_of(db::SessionId id) { return exports::visit_note_text(workspace, id); }

  std::string compared(const db::Records& then, const db::Records& now,
                       const v1::Session& snapshot = sample_snapshot()) {
    add_to_visit({}, then);
    return note_of(add_to_visit({}, now, snapshot));
  }

  /// Of the built-in exercises in turn, each with a note of so many sentences.
  db::SessionId add_visit(std::size_t exercises, int successes, int sentences) {
    std::optional<db::SessionId> visit;
    const std::vector<v1::Exercise>& all = content::built_in_exercises();
    for (std::size_t i = 0; i < exercises; ++i) {
      v1::Session snapshot = sample_snapshot();
      snapshot.mutable_exercise()->set_name(all[i % all.size()].name());
      snapshot.mutable_exercise()->set_title(all[i % all.size()].title());
      snapshot.mutable_exercise()->mutable_task()->set_side(v1::SIDE_RIGHT);
      const db::SessionId id = add_to_visit(visit, paced_journal(12, successes), snapshot);
      visit = visit.value_or(id);
      const QString words =
          QString("Needed a word to keep the shoulder down. ").repeated(sentences);
      db::add_note(database, id, Seconds(75),
                   fmt::format("First{0}. {1}Last{0}.", i, words.toStdString()));
    }
    return visit.value();
  }
};

TEST_F(VisitNote, TellsTheWholeVisitAlikeOnPaperAndAsText) {
  const db::Date day = db::parse_date("2024-02-28");
  db::save_goal(database, patient,
                {.text = "Lift a cup", .set_on = day, .scale = "Box and Block", .target = 30});
  db::save_goal(database, patient, {.text = "Long done", .set_on = day, .met_on = day});
  db::save_score(database, patient, {.scale = "Fugl-Meyer", .value = 28, .taken_on = day});
  db::save_score(database, patient,
                 {.scale = "Fugl-Meyer", .value = 34.5, .taken_on = db::parse_date("2024-04-02")});
  v1::Session snapshot = sample_snapshot();
  snapshot.mutable_fit()->set_posture(v1::Fit::SEATED);
  snapshot.mutable_fit()->mutable_left()->set_gain(1.5F);
  snapshot.mutable_exercise()->mutable_task()->set_side(v1::SIDE_LEFT);
  const db::SessionId first = add_to_visit({}, paced_journal(10, 7), snapshot);
  db::Records records = paced_journal(5, 5);
  insert_at(records, 12).mutable_leaned()->set_distance_m(0.13F);
  v1::Leaned& back = *insert_at(records, 14).mutable_leaned();
  back.set_distance_m(0.21F);
  back.set_over(true);
  insert_at(records, 58).mutable_control()->set_unwell(true);
  const db::SessionId second = add_to_visit(first, records);
  db::strike_sessions(database, {add_to_visit(first, paced_journal(3, 3))}, "a test run");
  rate(first, db::Occasion::kBefore, db::Feeling::kSickness, 2);
  rate(second, db::Occasion::kAfter, db::Feeling::kSickness, 11);
  db::add_note(database, second, Seconds(61), "Wrong words");
  db::amend_note(database, second, db::NoteNumber{1}, "Pale at 50 %1 <b>");

  const std::string text = note_of(first);
  EXPECT_EQ(db::audit_trail(database).front().detail, "Visit note, to paste, sessions 2, 3");
  EXPECT_THAT(text,
              HasSubstr("\nActive minutes: 1.5\nRepetitions: 15\nSuccessful repetitions: 12\n"));
  EXPECT_THAT(text, AllOf(HasSubstr("Hand: Left\n"), HasSubstr("Changed for exercise 2: No adj")));
  exports::write(workspace, {Format::kNote, {second}, false, scratch / "note.TXT"});
  EXPECT_EQ(contents(scratch / "note.TXT"), text);

  const Path pdf = write(Format::kNote, {second});
  EXPECT_EQ(pages_in(contents(pdf)), 1);
  for (const std::string& note : {text, text_of(pdf)}) {
    for (const char* words :
         {"Private Private-Sample", "28 Mar 1950", "Private history", "Lift a cup", "aiming for 30",
          "34.5 on 2 Apr 2024 (was 28", "felt unwell in exercise 2, after 0:58", "Seated.",
          "magnified 1.5 times", "7 of 10", "2 before, 11 after",
          "reaching: 1. The furthest was 21 cm", "(Amended", "Pale at 50 %1 <b>", "Signature",
          "not a certified medical device"})
      EXPECT_THAT(note, HasSubstr(words));
    for (const char* words : {"Wrong words", "Long done", "Simulated", "Private note"})
      EXPECT_THAT(note, Not(HasSubstr(words)));
  }
}

TEST_F(VisitNote, CountsATrialThatWasCutOffButNoMeasuringOfReach) {
  db::Records records;
  insert_at(records, 10).mutable_task_event();
  insert_at(records, 40).mutable_control()->set_calibrate(v1::SIDE_LEFT);
  insert_at(records, 100).mutable_task_event();
  insert_at(records, 190).mutable_ended();
  EXPECT_THAT(note_of(add_to_visit({}, records)),
              HasSubstr("\nActive minutes: 2.0\nRepetitions: 0"));
}

TEST_F(VisitNote, ClaimsNoChangeThatCouldBeChance) {
  // By Fisher's exact test, p is 0.14 and 0.0002.
  EXPECT_THAT(compared(paced_journal(10, 5), paced_journal(10, 9)),
              AllOf(HasSubstr("Last time: 5 of 10 on "), HasSubstr("No clear change.\n")));
  EXPECT_THAT(compared(paced_journal(20, 6), paced_journal(20, 18)),
              HasSubstr("more often today.\n"));
  EXPECT_THAT(compared(paced_journal(20, 18), paced_journal(20, 6)),
              HasSubstr("less often today.\n"));
  EXPECT_THAT(compared(paced_journal(4, 0), paced_journal(20, 20)), HasSubstr("Too few"));
  EXPECT_THAT(compared(paced_journal(8, 8, 2), paced_journal(8, 8, 1.9)), HasSubstr("No clear"));
  EXPECT_THAT(compared(paced_journal(8, 8, 2), paced_journal(8, 8, 1)), HasSubstr("Moved faster"));
  v1::Session helped = sample_snapshot();
  helped.mutable_fit()->mutable_right()->set_gain(2);
  EXPECT_THAT(compared(paced_journal(20, 6), paced_journal(20, 18), helped),
              HasSubstr("The settings differed."));
}

TEST_F(VisitNote, MarksASimulatedVisitAndComparesItWithNoRealOne) {
  const db::SessionId id = add_session(true);
  EXPECT_THAT(note_of(id), AllOf(testing::StartsWith("SIMULATED"), HasSubstr("No earlier visit")));
  EXPECT_THAT(text_of(write(Format::kNote, {id})), HasSubstr("no person was measured"));
}

TEST_F(VisitNote, IsOnePageAndSaysIfItCutsANote) {
  add_visit(8, 3, 0);
  const Path full = write(Format::kNote, {add_visit(8, 12, 8)});
  EXPECT_EQ(pages_in(contents(full)), 1);
  EXPECT_THAT(text_of(full), AllOf(HasSubstr("Last7."), Not(HasSubstr("[Cut"))));

  const db::SessionId wordy = add_visit(8, 11, 400);
  const Path cut = write(Format::kNote, {wordy});
  EXPECT_EQ(pages_in(contents(cut)), 1);
  EXPECT_THAT(text_of(cut), AllOf(HasSubstr("First7."), HasSubstr("[Cut"), HasSubstr("Signature")));
  EXPECT_THAT(note_of(wordy), HasSubstr("Last7."));
}

TEST_F(VisitNote, RunsOnRatherThanLeaveOutWholeNotes) {
  for (int i = 0; i < 100; ++i)
    db::add_note(database, session, Seconds(i), fmt::format("Remark {}.", i));
  EXPECT_THAT(text_of(write(Format::kNote, {session})),
              AllOf(HasSubstr("Remark 99."), HasSubstr("Page 2")));
}

TEST_F(VisitNote, PseudonymisedHoldsNothingThatWasTyped) {
  const db::Date day = db::parse_date("2024-02-28");
  db::save_goal(database, patient, {.text = "Private goal", .set_on = day});
  db::save_score(database, patient, {.scale = "Private test", .value = 47, .taken_on = day});
  const Path pdf = write(Format::kNote, {add_session()}, true);
  EXPECT_THAT(lower_case(text_of(pdf)),
              AllOf(HasSubstr("47 on"), Not(HasSubstr("private")), Not(HasSubstr("1950")),
                    Not(HasSubstr("28 feb 2024"))));
  EXPECT_THAT(contents(pdf), Not(HasSubstr("CreationDate")));
}

}  // namespace
}  // namespace limn::test
