#include "db/visits.h"

#include "db/audit.h"
#include "db/corrections.h"
#include "db/database.h"
#include "db/erasures.h"
#include "db/fits.h"
#include "db/goals.h"
#include "db/notes.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

using db::Feeling, db::Occasion;

class VisitRecords : public testing::Test {
 protected:
  db::SessionId session(db::PatientId patient, std::optional<db::SessionId> visit = {}) {
    v1::Session snapshot;
    snapshot.set_key(random_session_key().text());
    return db::add_session(database, patient, snapshot, false, visit);
  }

  void rate(db::SessionId id, Occasion occasion, Feeling feeling, int rating) {
    db::Ratings ratings;
    ratings[feeling] = rating;
    db::rate(database, id, occasion, ratings);
  }

  void journal(db::SessionId id, v1::Record record) {
    db::Records records;
    record.set_sequence(db::find_session(database, id).last_sequence + 1);
    *records.Add() = std::move(record);
    db::add_records(database, id, records);
  }

  std::string trail() {
    std::string all;
    for (const db::AuditEntry& entry : db::audit_trail(database))
      all += fmt::format("{} {} {}\n", entry.patient_code, entry.action, entry.detail);
    return all;
  }

  Scratch scratch;
  db::Database database{scratch / "limn.db"};
  db::PatientId one = db::add_patient(database, {.code = "sample-1"});
  db::PatientId other = db::add_patient(database, {.code = "sample-2"});
  db::SessionId first = session(one);
  db::SessionId second = session(one, first);
};

TEST_F(VisitRecords, RatingsBelongToTheWholeVisit) {
  rate(first, Occasion::kBefore, Feeling::kSickness, 2);
  rate(first, Occasion::kAfter, Feeling::kPain, 9);
  rate(second, Occasion::kAfter, Feeling::kSickness, 18);
  rate(second, Occasion::kAfter, Feeling::kPain, 4);
  for (const db::SessionId id : {first, second}) {
    const db::Session read = db::find_session(database, id);
    EXPECT_EQ(read.before[Feeling::kSickness], 2);
    EXPECT_EQ(read.after[Feeling::kSickness], 18);
    EXPECT_EQ(read.after[Feeling::kPain], 4);
    EXPECT_EQ(read.after[Feeling::kFatigue], std::nullopt);
  }
  EXPECT_EQ(db::find_session(database, session(one)).after, db::Ratings());
  EXPECT_THAT(error_of([&] { rate(first, Occasion::kAfter, Feeling::kPain, 11); }),
              HasSubstr("from 0 to 10"));
}

TEST_F(VisitRecords, AJournalFlagsTheFirstTimeThatThePatientFeltUnwell) {
  v1::Record record;
  record.mutable_control()->set_unwell(false);
  journal(second, record);
  EXPECT_FALSE(db::visit_of(database, first).felt_unwell());
  record.mutable_control()->set_unwell(true);
  record.set_time_s(12);
  journal(second, record);
  db::mark_unwell(database, second, Seconds(30));
  EXPECT_TRUE(db::latest_visit(database, one).value().felt_unwell());
  EXPECT_EQ(db::find_session(database, second).unwell, Seconds(12));
}

TEST_F(VisitRecords, ANoteKeepsEachWordingButNotEachLetter) {
  db::begin_note(database, first, Seconds(1));
  const db::NoteDraft draft = db::begin_note(database, first, Seconds(5));
  for (const char* typed : {"L", "Le", "Left arm tired "}) db::write_note(database, draft, typed);
  db::begin_amendment(database, first, draft.note);
  EXPECT_FALSE(db::notes_of(database, first).at(0).is_amended());

  db::amend_note(database, first, draft.note, "Right arm tired");
  const std::vector<db::Note> notes = db::notes_of(database, first);
  ASSERT_EQ(notes.size(), 1);
  EXPECT_EQ(notes[0].text, "Right arm tired");
  EXPECT_EQ(notes[0].time, Seconds(5));
  ASSERT_EQ(notes[0].wordings.size(), 2);
  EXPECT_EQ(notes[0].wordings[0].text, "Left arm tired");

  db::amend_note(database, first, draft.note, " ");
  EXPECT_TRUE(db::notes_of(database, first).empty());
  EXPECT_EQ(db::notes_of(database, first, db::Withdrawn::kIncluded).at(0).wordings.size(), 3);
}

TEST_F(VisitRecords, AMovedSessionTakesWhatIsItsOwn) {
  rate(first, Occasion::kBefore, Feeling::kSickness, 1);
  rate(second, Occasion::kAfter, Feeling::kSickness, 7);
  v1::Record calibration;
  calibration.mutable_calibrated()->set_hand(v1::SIDE_LEFT);
  calibration.mutable_calibrated()->mutable_reach()->set_height_m(0.1F);
  journal(first, calibration);

  EXPECT_THAT(error_of([&] { db::move_sessions(database, {first}, other, " "); }),
              HasSubstr("needs a reason"));
  EXPECT_THROW(db::move_sessions(database, {first, db::SessionId{99}}, other, "mixed up"), Error);
  EXPECT_TRUE(db::list_visits(database, other).empty());

  db::move_sessions(database, {first}, other, "mixed up");
  const db::Visit moved = db::latest_visit(database, other).value();
  const db::Visit left = db::latest_visit(database, one).value();
  EXPECT_EQ(moved.ratings(Occasion::kBefore)[Feeling::kSickness], 1);
  EXPECT_EQ(moved.ratings(Occasion::kAfter), db::Ratings());
  EXPECT_EQ(left.first().visit, second);
  EXPECT_EQ(left.ratings(Occasion::kBefore), db::Ratings());
  EXPECT_TRUE(db::fit_of(database, other).left().has_reach());
  EXPECT_FALSE(db::fit_of(database, one).left().has_reach());
  EXPECT_THAT(trail(), HasSubstr("sample-1 session moved from session 1: mixed up"));
  EXPECT_THAT(trail(), HasSubstr("sample-2 session moved to session 1: mixed up"));

  db::delete_patient(database, one);
  EXPECT_THAT(trail(), Not(HasSubstr("mixed up")));
}

TEST_F(VisitRecords, AStruckSessionCountsNowhereUntilItIsPutBack) {
  db::strike_sessions(database, {first}, "a demonstration");
  EXPECT_EQ(db::list_sessions(database, one).size(), 1);
  EXPECT_EQ(db::visit_of(database, second).sessions.size(), 1);
  EXPECT_THAT(error_of([&] { db::visit_of(database, first); }), HasSubstr("a demonstration"));
  EXPECT_EQ(db::list_visits(database, one, db::Struck::kIncluded).at(0).first().struck,
            "a demonstration");
  db::reinstate_sessions(database, {first}, "it was not");
  EXPECT_EQ(db::visit_of(database, second).sessions.size(), 2);
  EXPECT_THAT(trail(), HasSubstr("struck out session 1: a demonstration"));
}

TEST_F(VisitRecords, GoalsAndScoresAreOnePatientsOwn) {
  const db::Date day = db::parse_date("2024-03-01");
  const db::ScoreId id = db::save_score(database, one, {{}, "Box and Block", 12, day});
  db::save_score(database, one, {{}, "box and block ", 9.5, db::parse_date("2024-02-01")});
  db::save_goal(database, one, {{}, "Drink from a cup", day, {}, "BOX AND BLOCK", 0});
  const std::vector<db::Score> scores = db::scores_of(database, one);
  ASSERT_EQ(scores.size(), 2);
  EXPECT_EQ(scores[0].value, 9.5);
  EXPECT_EQ(scores[0].scale, "Box and Block");
  EXPECT_EQ(db::goals_of(database, one).at(0).scale, "Box and Block");
  EXPECT_EQ(db::goals_of(database, one).at(0).target, 0);

  EXPECT_THROW(db::remove_score(database, other, id), Error);
  EXPECT_THROW(db::save_score(database, other, {id, "Grip", 1, day}), Error);
  EXPECT_THROW(db::save_score(database, one, {{}, "Grip", std::nan(""), day}), Error);
  EXPECT_THROW(db::save_score(database, one, {{}, "Grip", 1, db::parse_date("2999-01-01")}), Error);
  db::delete_patient(database, one);
  EXPECT_FALSE(database.has_row("SELECT 1 FROM goals UNION SELECT 1 FROM scores"));
}

}  // namespace
}  // namespace limn::test
