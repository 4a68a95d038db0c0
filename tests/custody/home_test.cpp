#include "shared/model/document.h"
#include "shared/scan/octree.h"
#include "shared/scan/octree_builder.h"
#include "studio/app/home_edits.h"
#include "studio/app/scans.h"
#include "tests/custody/clinic.h"
#include "tests/support/room_scan.h"

namespace limn::test {
namespace {

/// A studio whose exercise stands in a scan of many small chunks, and a station that has none.
class Home : public testing::Test {
 protected:
  Home() {
    const Path file = scratch.write("room.ply", room_scan::ply(0.05F));
    v1::Scan home;
    home.set_asset(
        scan::build_octree(std::bind_front(scan::read_points, file), studio.assets, {}, 1500)
            .hash.text());
    home.set_metres_per_unit(1);
    home.add_viewpoints()->set_name("Hall");
    app::copy_viewpoint(home, 0, "By the sink");
    chunks = scan::Octree(studio.assets, ContentHash(home.asset())).chunks();
    app::set_scan(*studio.request.exercise.mutable_scene(), home);
  }

  int assets_at_station() const { return static_cast<int>(all_in(station_assets).size()); }

  Scratch scratch;
  Studio studio{scratch / "studio"};
  StationProcess station{scratch / "vr-pc"};
  Path station_assets = scratch / "vr-pc/station/assets";
  std::vector<ContentHash> chunks;
};

TEST_F(Home, GoesOnFromWhereItWasCancelledAndMustBeWholeToStart) {
  ASSERT_GT(chunks.size(), 16) << "more than one batch";
  const app::StationClient client(station.address);
  const v1::Session session = studio.session();
  EXPECT_THAT(error_of([&] { client.start(session); }), HasSubstr("the scan"));

  const auto cancel_halfway = [](double share) {
    if (share > 0.5) throw Cancelled();
  };
  EXPECT_THROW(client.send_missing_assets(session, studio.assets, cancel_halfway), Cancelled);
  const int arrived = assets_at_station();
  EXPECT_GE(arrived, chunks.size() / 2);
  EXPECT_EQ(client.send_missing_assets(session, studio.assets), chunks.size() + 1 - arrived);

  ASSERT_TRUE(std::filesystem::remove(station_assets / chunks.back().text()));
  EXPECT_THAT(error_of([&] { client.start(session); }), HasSubstr("the scan"));
  EXPECT_EQ(client.send_missing_assets(session, studio.assets), 1);
  EXPECT_EQ(error_of([&] { client.start(session); }), "");
}

TEST_F(Home, ArrivesOverALinkThatIsCutAndThePatientIsMovedInIt) {
  Cable cable(station.address);
  std::vector<double> shares;
  std::optional<int> arrived_when_cut;
  const auto watch = [&](const app::Sending& sending) {
    shares.push_back(sending.share);
    if (sending.link_lost) {
      arrived_when_cut = assets_at_station();
      cable.plug_into(station.address);
    } else if (sending.share > 0.3 && !arrived_when_cut) {
      cable.pull();
      eventually(
          [&] { return !error_of([&] { app::StationClient(cable.address).describe(); }).empty(); });
    }
  };
  std::atomic<int> viewpoint = 0;
  const app::SessionRun run(
      studio, cable.address, studio.request,
      {.progress = [&](const app::Progress& progress) { viewpoint = progress.viewpoint; },
       .patience = Seconds(60),
       .sending = watch});
  EXPECT_THAT(arrived_when_cut, testing::Optional(testing::Lt(chunks.size())));
  EXPECT_EQ(assets_at_station(), chunks.size() + 1);
  EXPECT_TRUE(std::ranges::is_sorted(shares));

  v1::Control control;
  control.set_viewpoint(2);
  EXPECT_THAT(error_of([&] { run.control(control); }), HasSubstr("no viewpoint 2"));
  control.set_viewpoint(1);
  run.control(control);
  EXPECT_TRUE(eventually([&] { return viewpoint == 1; }));
  EXPECT_EQ(std::ranges::count_if(studio.records(run.id()), &v1::Record::has_control), 1);
}

TEST_F(Home, ThePatientIsMovedOnTimeFromTheCommandLine) {
  const Path exercise = scratch.write("home.json", model::to_json(studio.request.exercise));
  const auto run = [&](const std::string& move) {
    Program limn("limn", studio.folder,
                 {"session", "run", "--patient", Studio::kCode, "--exercise", exercise, "--seconds",
                  "2.5", "--runtime", station.address.text(), "--move", move});
    limn.finish();
    return limn.said;
  };
  EXPECT_THAT(run("1:Attic"), HasSubstr("the choices are Hall, By the sink"));
  EXPECT_THAT(run("0:By the sink"), HasSubstr("sending the home: 100 %"));
  const std::vector<v1::Record> records =
      studio.records(db::list_sessions(studio.database).at(0).id);
  const auto change = std::ranges::find_if(records, &v1::Record::has_viewpoint_changed);
  ASSERT_NE(change, records.end());
  EXPECT_EQ(change->viewpoint_changed().name(), "By the sink");
}

}  // namespace
}  // namespace limn::test
