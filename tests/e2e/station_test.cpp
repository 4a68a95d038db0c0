#include "shared/assets/furniture.h"
#include "shared/model/built_in.h"
#include "studio/app/library.h"
#include "studio/app/local_station.h"
#include "studio/app/own_models.h"
#include "studio/app/session_run.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

/// A real runtime process, which shares no folder with the studio.
class Station : public testing::Test {
 protected:
  Station() { restart(); }

  void restart() {
    station.emplace(scratch / "vr-pc", app::HeadsetKind::kSimulated, Extent{96, 100});
    client.emplace(station->address());
  }

  v1::Session session() const {
    v1::Session made;
    made.set_key(key.text());
    *made.mutable_exercise() = request.exercise;
    *made.mutable_exercise()->mutable_scene() =
        assets::with_furniture_stored(request.exercise.scene(), workspace.assets);
    return made;
  }

  std::vector<v1::Record> journal(std::uint64_t after) const {
    std::vector<v1::Record> records;
    client->read_journal(key, after, app::Follow::kYes, [&](const v1::RecordBatch& batch) {
      records.insert(records.end(), batch.records().begin(), batch.records().end());
    });
    return records;
  }

  Scratch scratch;
  app::Workspace workspace{scratch / "studio"};
  app::SessionRequest request{db::add_patient(workspace.database, {.code = "sample"}),
                              app::find<v1::Exercise>(workspace, "sort-cubes")};
  SessionKey key = random_session_key();
  std::optional<app::LocalStation> station;
  std::optional<app::StationClient> client;
};

TEST_F(Station, IsSentOnlyTheAssetsThatItLacks) {
  EXPECT_THAT(error_of([&] { client->start(session()); }), HasSubstr("cannot read"));
  EXPECT_GT(client->send_missing_assets(session(), workspace.assets), 5);
  EXPECT_EQ(client->send_missing_assets(session(), workspace.assets), 0);
  app::add_model(request.exercise,
                 app::store_model(workspace.assets, scratch.write("own.gltf", triangle_gltf())),
                 "fixtures");
  EXPECT_EQ(client->send_missing_assets(session(), workspace.assets), 1);
}

TEST_F(Station, AcknowledgesTheFrameOfEachCommandAndResumesItsJournal) {
  client->send_missing_assets(session(), workspace.assets);
  client->start(session());
  EXPECT_EQ(client->describe().session(), key.text());
  const v1::Acknowledgement switched =
      client->switch_strategy(key, model::built_in_strategy("focus"));
  const v1::Acknowledgement stopped = client->stop(key);

  const std::vector<v1::Record> all = journal(0);
  for (std::size_t i = 0; i < all.size(); ++i) EXPECT_EQ(all[i].sequence(), i + 1);
  EXPECT_TRUE(all.front().started().simulated());
  const auto change = std::ranges::find_if(all, &v1::Record::has_strategy_changed);
  ASSERT_NE(change, all.end());
  EXPECT_EQ(change->frame(), switched.frame());
  EXPECT_EQ(all.back().frame(), stopped.frame());

  restart();
  const std::vector<v1::Record> rest = journal(change->sequence());
  EXPECT_EQ(rest.size(), all.size() - change->sequence());
  EXPECT_EQ(rest.at(0).sequence(), change->sequence() + 1);
}

TEST_F(Station, RefusesABadCommandAndCarriesOn) {
  const app::SessionRun run(workspace, station->address(), request);
  v1::Strategy bad = model::built_in_strategy("focus");
  bad.mutable_looks(1)->mutable_preset()->mutable_edges()->set_width_deg(90);
  EXPECT_THAT(error_of([&] { run.switch_strategy(bad); }), HasSubstr("edges.width_deg"));
  EXPECT_THAT(error_of([&] { client->stop(key); }), HasSubstr("not running"));
  EXPECT_THAT(error_of([&] { app::SessionRun second(workspace, station->address(), request); }),
              HasSubstr("already running"));
  EXPECT_EQ(db::list_sessions(workspace.database).size(), 1);

  run.stop();
  run.wait();
  EXPECT_EQ(db::find_session(workspace.database, run.id()).tally.ending_name(), "stopped");
}

TEST_F(Station, WhatWasAcknowledgedSurvivesItsDeath) {
  const app::SessionRun run(workspace, station->address(), request);
  run.switch_strategy(model::built_in_strategy("focus"));
  station->kill();
  EXPECT_THAT(error_of([&] { run.wait(); }), HasSubstr("interrupted"));
  EXPECT_THAT(error_of([&] { client->describe(); }), HasSubstr("no station answers at 127.0.0.1"));

  // As if the studio had not yet stored any of it.
  workspace.database.run("DELETE FROM records");
  restart();
  EXPECT_GT(app::sync_sessions(workspace, station->address()), 0);
  EXPECT_EQ(app::sync_sessions(workspace, station->address()), 0);
  int changes = 0;
  db::for_each_record(workspace.database, run.id(),
                      [&](const v1::Record& record) { changes += record.has_strategy_changed(); });
  EXPECT_EQ(changes, 1);
  EXPECT_EQ(db::find_session(workspace.database, run.id()).tally.ending_name(), "incomplete");
}

}  // namespace
}  // namespace limn::test
