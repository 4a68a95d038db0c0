#include "studio/app/home_edits.h"

#include "shared/content/exercises.h"
#include "shared/model/scan.h"
#include "studio/app/scene_edits.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

/// With Z up, in metres, and a hazard named Cube at (1, 2, 3) of the file.
v1::Scene home() {
  v1::Scene scene = content::built_in_exercises().front().scene();
  v1::Scan& scan = *scene.mutable_scan();
  scan.set_asset(content_hash("").text());
  scan.set_layer("background");
  scan.set_metres_per_unit(1);
  scan.add_viewpoints()->set_name("Hall");
  app::copy_viewpoint(scan, 0, "Hall");
  app::put_on(*scan.mutable_viewpoints(1), {2, 9, 4});
  app::add_place(scene, v1::Place::HAZARD, "Cube", {1, 3, -2});
  return scene;
}

TEST(HomeEdits, PlacesStayOnTheirPointsWhateverTheUnitAndUpAxis) {
  for (int up = 0; up < v1::Scan::Up_ARRAYSIZE; ++up) {
    v1::Scan scan = home().scan();
    v1::Viewpoint start;
    start.mutable_floor_m()->set_y(-7);
    app::set_unit(scan, 0.3048F);
    EXPECT_FLOAT_EQ(scan.viewpoints(1).floor_m().z(), 4 * 0.3048F);
    app::set_up_axis(scan, static_cast<v1::Scan::Up>(up), start);

    const glm::mat3 to_home = model::home_from_scan(scan);
    EXPECT_EQ(app::place_at(scan, to_home * glm::vec3(1.24, 1.76, 3.24)), 0);
    EXPECT_EQ(app::place_at(scan, to_home * glm::vec3(1, 2, 3.26)), std::nullopt);
    for (const v1::Viewpoint& each : scan.viewpoints()) EXPECT_EQ(each.floor_m().y(), -7);
  }
}

TEST(HomeEdits, TheFloorIsSetForOneStoreyAndThePatientFacesWhatIsPointedAt) {
  v1::Scan scan = home().scan();
  app::copy_viewpoint(scan, 0, "Upstairs");
  scan.mutable_viewpoints(2)->mutable_floor_m()->set_y(2.75F);
  app::set_floor(scan, 1, -0.25F);
  EXPECT_EQ(scan.viewpoints(0).floor_m().y(), -0.25F);
  EXPECT_EQ(scan.viewpoints(2).floor_m().y(), 2.75F);

  app::turn_toward(*scan.mutable_viewpoints(1), {5, 1, 4});
  EXPECT_LT(angle_deg(model::pose_of(scan.viewpoints(1)).orientation * kAhead, kRight), 0.1);
}

TEST(HomeEdits, TheScanFollowsItsLayerAndNoNameIsTakenTwice) {
  v1::Scene scene = home();
  app::rename_layer(scene, 0, "home");
  EXPECT_EQ(scene.scan().layer(), "home");
  app::remove_layer(scene, 0);
  EXPECT_EQ(scene.scan().layer(), "fixtures");

  app::add_object(scene, app::plain_shape(v1::Shape::BOX));
  EXPECT_EQ(scene.objects().rbegin()->name(), "Cube 2");
  app::add_place(scene, v1::Place::TARGET, "Cube", {});
  EXPECT_EQ(scene.scan().places(1).name(), "Cube 3");
  EXPECT_EQ(error_of([&] { model::validate(scene); }), "");
}

}  // namespace
}  // namespace limn::test
