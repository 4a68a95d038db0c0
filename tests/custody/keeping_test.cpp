#include "db/audit.h"
#include "db/fits.h"
#include "db/plans.h"
#include "runtime/journal/journal.h"
#include "shared/base/random.h"
#include "shared/model/session.h"
#include "studio/app/backups.h"
#include "studio/app/library.h"
#include "studio/app/phrases.h"
#include "tests/custody/clinic.h"

namespace limn::test {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::IsEmpty;

void run_sql(const Path& file, const std::string& sql) {
  make_folder(file.parent_path());
  SQLite::Database(file, SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE).exec(sql);
}

/// Leaves the header and the schema, so that it still opens.
void damage(const Path& file) {
  constexpr std::size_t kPage = 4096;
  write_file(file, contents(file).replace(kPage, kPage, kPage, 'x'));
}

std::vector<std::string> codes_in(const Path& data) {
  std::vector<std::string> codes;
  app::Workspace workspace(data);
  for (const db::Patient& patient : db::list_patients(workspace.database))
    codes.push_back(patient.code);
  return codes;
}

class Keeping : public testing::Test {
 protected:
  db::SessionId add_session(db::PatientId whose, bool simulated = true) {
    return db::add_session(studio->database, whose, studio->session(), simulated);
  }

  Scratch scratch;
  Path data = scratch / "data";
  std::optional<Studio> studio{data};
  db::PatientId patient = studio->request.patient;
};

TEST_F(Keeping, ADailyCopyIsMadeOnceAndKeptForAWeek) {
  const std::chrono::sys_days first(db::parse_date("2030-01-01"));
  for (int day = 0; day < 9; ++day) app::back_up_daily(*studio, first + std::chrono::days(day));
  db::add_patient(studio->database, {.code = "later"});
  app::back_up_daily(*studio, first + std::chrono::days(8));
  EXPECT_EQ(all_in(data / "backups").size(), 7);
  EXPECT_TRUE(exists(data / "backups/daily-2030-01-03.db"));

  app::restore(data, data / "backups/daily-2030-01-09.db");
  EXPECT_EQ(db::list_patients(studio->database).size(), 1);
  app::restore(data, data / ("backups/before-restore-" + db::format_date(app::today()) + ".db"));
  EXPECT_THAT(codes_in(data), ElementsAre("later", Studio::kCode));
}

TEST_F(Keeping, ABackupBringsItsAssetsToANewComputer) {
  const ContentHash asset = studio->assets.put("a model");
  write_file(data / "phrases/own.json", "{}");
  add_session(patient);
  app::restore(scratch / "new", app::back_up(*studio, scratch / "stick"));
  app::Workspace restored(scratch / "new");
  EXPECT_EQ(restored.assets.get(asset), "a model");
  EXPECT_EQ(contents(scratch / "new/phrases/own.json"), "{}");
  EXPECT_EQ(db::list_sessions(restored.database).at(0).patient_code, Studio::kCode);
}

TEST_F(Keeping, ABadBackupChangesNothing) {
  const ContentHash asset = studio->assets.put("a model");
  const std::map<std::string, std::function<void(const Path&)>> harms{
      {"cannot be used", [](const Path& copy) { damage(copy / "limn.db"); }},
      {"is empty", [](const Path& copy) { write_file(copy / "limn.db", ""); }},
      {"newer", [](const Path& copy) { run_sql(copy / "limn.db", "PRAGMA user_version = 99"); }},
      {"no backup", [](const Path& copy) { fs::remove(copy / "limn.db"); }},
      {"is damaged", [&](const Path& copy) { write_file(copy / "assets" / asset.text(), "x"); }}};
  for (const auto& harm : harms) {
    const Path backup = app::back_up(*studio, scratch / "stick");
    harm.second(backup);
    db::add_patient(studio->database, {.code = harm.first});
    EXPECT_THAT(error_of([&] { app::restore(data, backup); }), HasSubstr(harm.first));
    EXPECT_THAT(codes_in(data), testing::Contains(harm.first));
  }
}

TEST_F(Keeping, ABackupWithOneDamagedAssetBringsNoneOfThem) {
  const ContentHash last = std::max(studio->assets.put("a model"), studio->assets.put("a scan"));
  const Path backup = app::back_up(*studio, scratch / "stick");
  write_file(backup / "assets" / last.text(), "x");
  EXPECT_THAT(error_of([&] { app::restore(scratch / "new", backup); }), HasSubstr("is damaged"));
  EXPECT_THAT(all_in(scratch / "new"), ElementsAre(scratch / "new/assets"));
}

TEST_F(Keeping, WhatAFileManagerLeavesAmongThePhrasesIsPassedOver) {
  write_file(data / "phrases/own.json", "{}");
  write_file(data / "phrases/._own.json", "Mac OS X");
  write_file(data / "phrases/old/own.json", "{}");
  EXPECT_EQ(app::list_phrases(data).back().name(), "own");
  const Path backup = app::back_up(*studio, scratch / "stick");
  EXPECT_THAT(all_in(backup / "phrases"), ElementsAre(backup / "phrases/own.json"));
}

TEST_F(Keeping, ADamagedDatabaseIsRefusedUntouchedAndSetAsideByARestore) {
  const Path backup = app::back_up(*studio, scratch / "stick");
  studio.reset();
  damage(data / "limn.db");
  const std::string damaged = contents(data / "limn.db");
  EXPECT_THAT(error_of([&] { app::Workspace{data}; }), HasSubstr("restore a backup"));
  EXPECT_TRUE(contents(data / "limn.db") == damaged);
  app::restore(data, backup);
  EXPECT_THAT(codes_in(data), ElementsAre(Studio::kCode));
  EXPECT_THAT(files_holding(data / "backups", damaged), testing::SizeIs(1));
}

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
          app::back_up_daily(own, app::today());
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

TEST_F(Keeping, ErasingTakesAllOfAPatientAndSaysWhichBackupsHoldThem) {
  const db::Patient other{.code = "other"};
  const db::SessionId kept = add_session(db::add_patient(studio->database, other));
  const db::SessionId session = add_session(patient);
  for (const char* text : {"second", "first"}) db::add_note(studio->database, kept, {{}, text});
  db::add_note(studio->database, session, {{}, "tires quickly"});
  db::mark_interrupted(studio->database, session, "a record of theirs");
  db::save_fit(studio->database, patient, {});
  db::save_plan(studio->database, patient, {v1::Step()});
  const Path journal =
      data / "station/journals" / db::find_session(studio->database, session).key.text();
  app::back_up_daily(*studio, db::parse_date("2030-01-01"));
  const Path stick = app::back_up(*studio, scratch / "stick");
  const Path unplugged = app::back_up(*studio, scratch / "stick");
  fs::remove_all(unplugged);
  {
    const runtime::JournalWriter running(journal);
    EXPECT_THAT(error_of([&] { app::erase_patient(*studio, patient); }), HasSubstr("running"));
  }

  const app::Remains remains = app::erase_patient(*studio, patient);
  const Path daily = data / "backups/daily-2030-01-01.db";
  EXPECT_THAT(remains.holding, ElementsAre(daily, stick / "limn.db"));
  EXPECT_THAT(remains.unreachable, ElementsAre(unplugged / "limn.db"));
  EXPECT_FALSE(exists(journal));
  for (const char* text : {Studio::kCode, Studio::kName, "tires quickly", "a record of theirs"})
    EXPECT_THAT(files_holding(data, text), ElementsAre(daily)) << text;
  EXPECT_FALSE(studio->database.query("PRAGMA foreign_key_check").executeStep());
  EXPECT_EQ(db::notes_of(studio->database, kept).at(1).text, "first");
  EXPECT_THROW(add_session(patient), SQLite::Exception);

  const auto newcomer = db::add_patient(studio->database, {.code = "newcomer"});
  EXPECT_THAT(app::erase_patient(*studio, newcomer).holding, IsEmpty());
}

TEST_F(Keeping, ErasingLeavesNoStaleCopyOfARowThatHasMoved) {
  studio->database.run("PRAGMA synchronous = OFF");
  Random random(1);
  std::vector<db::Patient> all(300);
  for (std::size_t i = 0; i < all.size(); ++i) all[i].code = fmt::format("code-{:03}-x", i);
  random.shuffle(all);
  for (db::Patient& each : all) each.id = db::add_patient(studio->database, each);
  random.shuffle(all);
  for (db::Patient& each : all) {
    each.notes.assign(random.below(300), 'n');
    db::update_patient(studio->database, each);
  }
  random.shuffle(all);
  for (const db::Patient& each : all) {
    app::erase_patient(*studio, each.id);
    EXPECT_THAT(files_holding(data, each.code), IsEmpty()) << each.code;
  }
}

TEST_F(Keeping, TheAuditTrailSaysWhatWasDoneAndCannotBeEdited) {
  db::update_patient(studio->database, db::find_patient(studio->database, patient));
  for (int drag = 0; drag < 3; ++drag) db::save_fit(studio->database, patient, {});
  add_session(patient);
  EXPECT_EQ(db::audit_trail(studio->database, 1).at(0).patient_code, Studio::kCode);
  app::erase_patient(*studio, patient);
  std::vector<std::string> actions;
  for (const db::AuditEntry& entry : db::audit_trail(studio->database)) {
    actions.push_back(entry.action);
    EXPECT_EQ(entry.account, os::account_name());
    EXPECT_EQ(entry.patient, patient);
    EXPECT_EQ(entry.patient_code, "");
  }
  EXPECT_THAT(actions, ElementsAre("patient erased", "session started", "fit changed",
                                   "patient changed", "patient added"));
  for (const char* edit : {"DELETE FROM audit", "UPDATE audit SET account = ''"})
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

TEST_F(Keeping, TheFirstDocumentsStillOpen) {
  EXPECT_EQ(app::read<v1::Preset>(studio->assets, fixture("preset.json")).edges().width_deg(),
            0.22F);
  EXPECT_EQ(app::read<v1::Strategy>(studio->assets, fixture("strategy.json")).rules_size(), 2);
  EXPECT_EQ(app::read<v1::Exercise>(studio->assets, fixture("exercise.json")).task().seed(), 3);
}

}  // namespace
}  // namespace limn::test
