#include "db/fits.h"
#include "db/notes.h"
#include "db/plans.h"
#include "runtime/journal/journal.h"
#include "shared/base/random.h"
#include "studio/app/library.h"
#include "studio/app/stations.h"
#include "studio/app/sync.h"
#include "tests/custody/keeping.h"
#include "tests/support/room_scan.h"

namespace limn::test {
namespace {

namespace fs = std::filesystem;
using testing::Contains;

TEST_F(Keeping, ErasingTakesAllOfAPatientAndSaysWhichBackupsHoldThem) {
  const db::Patient other{.code = "other"};
  const db::SessionId kept = add_session(db::add_patient(studio->database, other));
  const db::SessionId session = add_session(patient);
  for (const char* text : {"second", "first"}) db::add_note(studio->database, kept, {}, text);
  db::add_note(studio->database, session, {}, "tires quickly");
  db::mark_interrupted(studio->database, session, "a record of theirs");
  db::save_fit(studio->database, patient, {});
  db::save_plan(studio->database, patient, {v1::Step()});
  const Path journal =
      data / "station/journals" / db::find_session(studio->database, session).key.text();
  app::keep_house(*studio, db::parse_date("2030-01-01"));
  const Path stick = back_up();
  const Path unplugged = back_up();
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
  for (const char* text : {Studio::kCode, Studio::kName, "tires quickly"})
    EXPECT_THAT(files_holding(data, text), ElementsAre(daily)) << text;
  EXPECT_THAT(remains.others, ElementsAre(HasSubstr(data / "backups/recordings")));
  fs::remove_all(data / "backups/recordings");
  EXPECT_THAT(files_holding(data, "a record of theirs"), ElementsAre(daily));
  EXPECT_FALSE(studio->database.query("PRAGMA foreign_key_check").executeStep());
  EXPECT_EQ(db::notes_of(studio->database, kept).at(1).text, "first");
  EXPECT_THAT(error_of([&] { add_session(patient); }), HasSubstr("no longer in the database"));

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

TEST_F(Keeping, ErasingLeavesNoPosePackedOrNot) {
  const db::SessionId kept =
      add_finished_session(db::add_patient(studio->database, {.code = "b"}), 9);
  const std::vector<v1::Record> packed = studio->records(add_finished_session(patient, 500));
  app::tidy(*studio, app::HousekeepingTurn(data));
  const db::SessionId unfinished = add_session(patient);
  db::Records loose = wandering_journal(600);
  loose.RemoveLast();
  db::add_records(studio->database, unfinished, loose);
  const Path draft = scratch.write("data/backups/daily-2030-01-01.db.part-0123", Studio::kName);

  EXPECT_THAT(app::erase_patient(*studio, patient).others, IsEmpty());
  for (int i = 20; i < 140; i += 7) {
    EXPECT_THAT(files_holding(data, packed[i].poses().head().SerializeAsString()), IsEmpty());
    EXPECT_THAT(files_holding(data, loose[i].poses().head().SerializeAsString()), IsEmpty());
  }
  EXPECT_FALSE(exists(draft));
  EXPECT_THAT(all_in(data / "recordings"), SizeIs(1));
  EXPECT_THAT(studio->records(kept), SizeIs(11));
}

TEST_F(Keeping, WhatAReaderKeepsFromBeingErasedIsOwnedUpToAndGoesLater) {
  {
    SQLite::Database reader(data / "limn.db");
    SQLite::Statement rows(reader, "SELECT * FROM patients");
    rows.executeStep();
    EXPECT_THAT(app::erase_patient(*studio, patient).others,
                ElementsAre(HasSubstr("another program is reading")));
    EXPECT_THAT(files_holding(data, Studio::kName), Not(IsEmpty()));
  }
  run_limn(data, {"patients", "list"});
  EXPECT_THAT(files_holding(data, Studio::kName), IsEmpty());
}

TEST_F(Keeping, AnErasedPatientsRecordingsLastAsLongAsACopyThatHoldsThem) {
  const db::SessionId session = add_finished_session(patient);
  db::add_patient(studio->database, {.code = "other"});
  const std::chrono::sys_days first(db::parse_date("2030-01-01"));
  app::keep_house(*studio, first);
  EXPECT_THAT(app::erase_patient(*studio, patient).others,
              ElementsAre(HasSubstr("their recordings in")));
  EXPECT_THAT(all_in(data / "recordings"), IsEmpty());

  app::restore(scratch / "new", data / "backups/daily-2030-01-01.db");
  app::Workspace restored(scratch / "new");
  int count = 0;
  db::for_each_record(restored.database, session, [&](const v1::Record&) { ++count; });
  EXPECT_EQ(count, wandering_journal(200).size());

  for (int day = 1; day < 9; ++day) app::keep_house(*studio, first + std::chrono::days(day));
  EXPECT_THAT(all_in(data / "backups/recordings"), IsEmpty());
}

TEST_F(Keeping, AnAssetThatNothingRefersToGoesOnceLimnHasBeenClosed) {
  const ContentHash hash = studio->assets.put("a model that may yet be saved in an exercise");
  app::keep_house(*studio, app::today());
  EXPECT_TRUE(studio->assets.contains(hash));
  fs::last_write_time(studio->assets.path_of(hash), studio->open_since() - std::chrono::seconds(1));
  app::keep_house(*studio, app::today());
  EXPECT_FALSE(studio->assets.contains(hash));
}

class OwnHome : public Keeping {
 protected:
  OwnHome() {
    run_limn(data, {"scans", "import", scratch.write("room.ply", room_scan::ply(0.2F)),
                    "--exercise", fixture("exercise.json"), "--title",
                    fmt::format("{}'s kitchen", Studio::kCode), "--patient", Studio::kCode});
    home = app::list<v1::Exercise>(*studio).back();
  }

  db::PatientId other = db::add_patient(studio->database, {.code = "other"});
  v1::Exercise home;
};

TEST_F(OwnHome, IsOfferedOnlyToItsPatientAndSoIsACopyOfIt) {
  const std::size_t for_everyone = app::exercises_for(*studio, other).size();
  EXPECT_THAT(app::exercises_for(*studio, patient), SizeIs(for_everyone + 1));
  EXPECT_THAT(error_of([&] { app::find_exercise_for(*studio, other, home.name()); }),
              HasSubstr("another patient's home"));
  app::save_as_new(*studio, home);
  EXPECT_THAT(app::exercises_for(*studio, other), SizeIs(for_everyone));

  run_limn(data, {"scans", "give", home.name(), "--everyone"});
  EXPECT_THAT(app::exercises_for(*studio, other), SizeIs(for_everyone + 1));
  EXPECT_THAT(app::erase_patient(*studio, patient).others,
              Contains(HasSubstr("which is also in the exercise " + home.name())));
  EXPECT_THAT(all_in(data / "assets"), Not(IsEmpty()));
}

TEST_F(OwnHome, IsErasedWithThemHereAndAtAStationsNextContact) {
  const Path vr_pc = scratch / "vr-pc";
  const StationProcess station(vr_pc, "0.0.0.0");
  const std::string code = Program("limn-runtime", vr_pc, {"--pair"}).await("code ").substr(0, 14);
  const app::StationClient client(app::pair_with(*studio, station.address, code, "Gym"));
  studio->request.exercise = home;
  const v1::Session left = studio->session();
  client.send_missing_assets(left, studio->assets);
  db::add_session(studio->database, patient, left, true);
  client.start(left);
  client.stop(SessionKey(left.key()));

  EXPECT_THAT(app::erase_patient(*studio, patient).stations, ElementsAre("Gym"));
  EXPECT_THAT(all_in(data / "assets"), IsEmpty());
  EXPECT_THAT(files_holding(data, Studio::kCode), IsEmpty());
  ASSERT_THAT(all_in(vr_pc / "station/assets"), Not(IsEmpty()));

  EXPECT_TRUE(eventually([&] {
    app::sync_sessions(*studio, station.address);
    return !app::may_need_sync(studio->database, client.station());
  }));
  EXPECT_THAT(all_in(vr_pc / "station/assets"), IsEmpty());
  EXPECT_THAT(all_in(vr_pc / "station/journals"), IsEmpty());
}

TEST(ReleasedHome, CanBeGivenToItsPatientAndErasedWithThem) {
  const Scratch scratch;
  lay_out_released_clinic(scratch.path());
  run_limn(scratch.path(), {"scans", "give", "kitchen-of-sample-2", "--patient", "sample-2"});
  const std::string said = run_limn(scratch.path(), {"patients", "erase", "--code", "sample-2"});
  EXPECT_THAT(said, HasSubstr("before-upgrade-from-4.db"));
  EXPECT_THAT(said, HasSubstr("3 exports"));
  EXPECT_THAT(files_holding(scratch.path(), "sample-2"),
              ElementsAre(scratch / "backups/before-upgrade-from-4.db"));
  EXPECT_THAT(all_in(scratch / "assets"), IsEmpty());
}

}  // namespace
}  // namespace limn::test
