#include "db/database.h"

#include "db/plans.h"
#include "db/sessions.h"
#include "shared/model/built_in.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

class Database : public testing::Test {
 protected:
  static v1::Session snapshot() {
    v1::Session session;
    session.set_key(random_session_key().text());
    return session;
  }

  Scratch scratch;
  db::Database database{scratch / "limn.db"};
};

TEST_F(Database, TextStaysText) {
  const std::string code = "'); DROP TABLE patients; --";
  db::add_patient(
      database,
      {.code = " " + code, .given_name = "Σοφία", .birth_date = db::parse_date("1948-02-29")});
  db::Database again(scratch / "limn.db");
  const db::Patient patient = db::list_patients(again).at(0);
  EXPECT_EQ(patient.code, code);
  EXPECT_EQ(patient.given_name, "Σοφία");
  EXPECT_EQ(db::format_date(patient.birth_date.value()), "1948-02-29");
}

TEST_F(Database, ABadPatientIsRefusedByItsCause) {
  db::add_patient(database, {.code = "sample-1"});
  const auto refusal = [&](const std::string& code) {
    return error_of([&] { db::add_patient(database, {.code = code}); });
  };
  EXPECT_THAT(refusal("SAMPLE-1"), HasSubstr("already"));
  EXPECT_THAT(refusal("  "), HasSubstr("needs a code"));
  EXPECT_THAT(refusal("a\nb"), HasSubstr("one line"));
  EXPECT_THAT(refusal(std::string(201, 'a')), HasSubstr("limit"));
  for (const char* date : {"1950-02-29", "01/02/1950", "1950-3-28", ""}) {
    EXPECT_THAT(error_of([&] { db::parse_date(date); }), HasSubstr("not a date"));
  }
  EXPECT_THROW(db::checked({.code = "b", .birth_date = db::parse_date("2954-03-14")}), Error);
  EXPECT_EQ(db::list_patients(database).size(), 1);
}

TEST_F(Database, ForeignKeysAreEnforced) {
  EXPECT_THROW(database.run("INSERT INTO homes VALUES ('kitchen', 99)"), SQLite::Exception);
  EXPECT_THROW(db::add_session(database, db::PatientId{99}, snapshot(), true), Error);
}

TEST_F(Database, APlanKeepsItsWholeStrategy) {
  const db::PatientId patient = db::add_patient(database, {.code = "sample"});
  EXPECT_TRUE(db::plan_of(database, patient).empty());
  for (const v1::Strategy& strategy : model::built_in_strategies()) {
    v1::Step step;
    *step.mutable_strategy() = strategy;
    db::save_plan(database, patient, {step});
    EXPECT_EQ(db::plan_of(database, patient).at(0).strategy().SerializeAsString(),
              strategy.SerializeAsString());
  }
}

TEST_F(Database, AJournalThatIsReadTwiceIsKeptOnce) {
  const db::SessionId id =
      db::add_session(database, db::add_patient(database, {.code = "sample"}), snapshot(), true);
  db::Records records;
  for (int sequence = 1; sequence <= 3; ++sequence) {
    v1::Record& record = *records.Add();
    record.set_sequence(sequence);
    record.mutable_trial()->set_outcome(sequence == 2 ? v1::Trial::ERROR : v1::Trial::SUCCESS);
    db::add_records(database, id, records);
  }
  const db::Session session = db::find_session(database, id);
  EXPECT_EQ(session.last_sequence, 3);
  EXPECT_EQ(session.tally.trials, 3);
  EXPECT_EQ(session.tally.successes, 2);
  EXPECT_EQ(session.tally.ending_name(), "incomplete");
}

TEST_F(Database, OneThatIsNewerForeignOrDamagedIsRefusedUntouched) {
  db::Database(scratch / "newer").run("PRAGMA user_version = 999");
  SQLite::Database(scratch / "foreign", SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE)
      .exec("CREATE TABLE t (c)");
  scratch.write("damaged", std::string(4096, 'x'));
  const std::map<std::string, std::string> causes{
      {"newer", "newer Limn"}, {"foreign", "another program"}, {"damaged", "not a database"}};
  for (const auto& each : causes) {
    const std::string before = contents(scratch / each.first);
    EXPECT_THAT(error_of([&] { db::Database{scratch / each.first}; }), HasSubstr(each.second));
    EXPECT_EQ(contents(scratch / each.first), before);
  }
}

}  // namespace
}  // namespace limn::test
