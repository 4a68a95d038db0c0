#include "tests/custody/keeping.h"

#include "db/audit.h"
#include "db/fits.h"
#include "db/notes.h"
#include "db/plans.h"
#include "db/visits.h"
#include "runtime/journal/journal.h"
#include "shared/model/session.h"
#include "studio/app/library.h"

namespace limn::test {
namespace {

namespace fs = std::filesystem;

TEST_F(Keeping, ANewerDatabaseIsUntouchedEvenIfItsProgramCrashed) {
  studio->database.run("PRAGMA user_version = 99");
  fs::copy(data, scratch / "crashed");
  const std::string before = contents(scratch / "crashed/limn.db");
  EXPECT_THAT(error_of([&] { app::Workspace{scratch / "crashed"}; }), HasSubstr("newer Limn"));
  EXPECT_TRUE(contents(scratch / "crashed/limn.db") == before);
}

TEST_F(Keeping, StudiosThatStartAndWriteTogetherLoseNothing) {
  constexpr int kEach = 30;
  const Path shared = scratch / "shared";
  std::array<std::jthread, 4> threads;
  for (std::size_t who = 0; who < threads.size(); ++who) {
    threads[who] = std::jthread([&, who] {
      const auto work = [&] {
        Program limn("limn", shared, {"patients", "add", "--code", std::to_string(who)});
        app::Workspace own(shared);
        for (int i = 0; i < kEach; ++i) {
          const auto id = db::add_patient(own.database, {.code = fmt::format("{}-{}", who, i)});
          db::mark_interrupted(own.database,
                               db::add_session(own.database, id, studio->session(), true), "");
          app::keep_house(own, app::today());
          if (i == 0) app::erase_patient(own, id);
        }
        EXPECT_EQ(limn.finish(), 0) << limn.said;
      };
      EXPECT_NO_THROW(work());
    });
  }
  for (std::jthread& thread : threads) thread.join();
  EXPECT_EQ(codes_in(shared).size(), threads.size() * kEach);
  db::Database database(shared / "limn.db");
  EXPECT_EQ(db::list_sessions(database).size(), threads.size() * (kEach - 1));
  EXPECT_EQ(SQLite::Database(shared / "limn.db").execAndGet("PRAGMA integrity_check").getString(),
            "ok");
}

TEST_F(Keeping, TheAuditTrailSaysWhatWasDoneAndCannotBeEdited) {
  db::update_patient(studio->database, db::find_patient(studio->database, patient));
  for (int drag = 0; drag < 3; ++drag) db::save_fit(studio->database, patient, {});
  add_finished_session(patient);
  EXPECT_EQ(db::audit_trail(studio->database, 1).at(0).patient_code, Studio::kCode);
  app::erase_patient(*studio, patient);
  for (const db::AuditEntry& entry : db::audit_trail(studio->database)) {
    EXPECT_EQ(entry.account, os::account_name());
    EXPECT_EQ(entry.patient, patient);
    EXPECT_EQ(entry.patient_code, "");
  }
  EXPECT_THAT(audited(), ElementsAre("patient erased", "session started", "fit changed",
                                     "patient changed", "patient added"));
  for (const char* edit :
       {"DELETE FROM audit", "UPDATE audit SET account = ''", "UPDATE audit SET detail = 'other'"})
    EXPECT_THROW(studio->database.run(edit), SQLite::Exception);
}

TEST_F(Keeping, AFitHasTheNewestRealReach) {
  v1::Fit fit;
  fit.mutable_left()->set_gain(2);
  db::save_fit(studio->database, patient, fit);
  const auto reach_after = [&](float height_m, bool simulated) {
    db::Records records;
    v1::Calibrated& calibrated = *records.Add()->mutable_calibrated();
    calibrated.set_hand(v1::SIDE_LEFT);
    calibrated.mutable_reach()->set_height_m(height_m);
    db::add_records(studio->database, add_session(patient, simulated), records);
    return db::fit_of(studio->database, patient).left().reach().height_m();
  };
  EXPECT_EQ(reach_after(0.1F, true), 0.1F);
  EXPECT_EQ(reach_after(0.2F, false), 0.2F);
  EXPECT_EQ(reach_after(0.3F, true), 0.2F);
  EXPECT_EQ(reach_after(0.4F, false), 0.4F);
  EXPECT_EQ(db::fit_of(studio->database, patient).left().gain(), 2);
  EXPECT_FALSE(db::fit_of(studio->database, patient).right().has_reach());
}

TEST(Formats, EveryDatabaseVersionOpensWhole) {
  const Scratch scratch;
  for (const std::string version : {"1", "4"}) {
    SCOPED_TRACE(version);
    run_sql(scratch / version / "limn.db", contents(fixture("database-" + version + ".sql")));
    app::Workspace old(scratch / version);
    const db::Patient patient = db::find_patient(old.database, "sample-1");
    EXPECT_EQ(patient.given_name, "Ada");
    EXPECT_EQ(db::plan_of(old.database, patient.id).at(0).strategy().name(), "plain");
    const db::Session session = db::list_sessions(old.database, patient.id).at(0);
    EXPECT_EQ(session.tally.ending_name(), "time_up");
    EXPECT_NO_THROW(model::validate(db::snapshot_of(old.database, session.id)));

    runtime::JournalReader journal(fixture("journal"));
    db::for_each_record(old.database, session.id, [&](const v1::Record& record) {
      EXPECT_EQ(journal.next().value().SerializeAsString(), record.SerializeAsString());
    });
    EXPECT_FALSE(journal.next());
  }

  const Path copy = scratch / "1/backups/before-upgrade-from-1.db";
  EXPECT_EQ(SQLite::Database(copy).execAndGet("SELECT count(*) FROM plan_steps").getInt(), 1);
  app::restore(scratch / "4", copy);
  EXPECT_THAT(codes_in(scratch / "4"), ElementsAre("sample-1"));
}

TEST(Formats, OldRatingsNotesAndVisualFieldsKeepTheirMeaning) {
  using enum db::Deficit;
  const Scratch scratch;
  run_sql(scratch / "limn.db", contents(fixture("database-4.sql")) + R"(
    INSERT INTO patients (code, given_name, family_name, visual_field)
      SELECT 'field-' || value, '', '', value FROM json_each('[0, 1, 2, 3, 4, 5]');
    UPDATE sessions SET sickness_before = 0, sickness_after = NULL;
    INSERT INTO sessions (key, patient, simulated, snapshot, visit, sickness_after)
      SELECT lower(hex(zeroblob(16))), patient, simulated, snapshot, id, 11 FROM sessions;
    DELETE FROM notes;
    INSERT INTO notes VALUES (1, 9, 'first'), (2, 1, 'other'), (1, 3, 'second');)");
  app::Workspace old(scratch / "");

  const std::vector<std::pair<db::Deficit, db::Deficit>> meanings{
      {kUnknown, kUnknown}, {kNone, kNone},    {kLeft, kUnknown},
      {kRight, kUnknown},   {kUnknown, kLeft}, {kUnknown, kRight}};
  for (std::size_t i = 0; i < meanings.size(); ++i) {
    const db::Patient patient = db::find_patient(old.database, fmt::format("field-{}", i));
    EXPECT_EQ(std::pair(patient.neglect, patient.field_loss), meanings[i]) << i;
  }
  const db::Visit visit = db::visit_of(old.database, db::SessionId{1});
  EXPECT_EQ(visit.sessions.size(), 2);
  EXPECT_EQ(visit.ratings(db::Occasion::kBefore)[db::Feeling::kSickness], 0);
  EXPECT_EQ(visit.ratings(db::Occasion::kAfter)[db::Feeling::kSickness], 11);
  EXPECT_THAT(db::notes_of(old.database, db::SessionId{1}),
              ElementsAre(testing::Field(&db::Note::text, "first"),
                          testing::Field(&db::Note::text, "second")));
}

TEST_F(Keeping, TheFirstDocumentsStillOpen) {
  EXPECT_EQ(app::read<v1::Preset>(studio->assets, fixture("preset.json")).edges().width_deg(),
            0.22F);
  EXPECT_EQ(app::read<v1::Strategy>(studio->assets, fixture("strategy.json")).rules_size(), 2);
  EXPECT_EQ(app::read<v1::Exercise>(studio->assets, fixture("exercise.json")).task().seed(), 3);
}

}  // namespace
}  // namespace limn::test
