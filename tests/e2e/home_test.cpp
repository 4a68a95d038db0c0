#include <QLineEdit>
#include <QPushButton>

#include "shared/model/convert.h"
#include "shared/model/scan.h"
#include "shared/scan/octree.h"
#include "studio/app/library.h"
#include "studio/review/replay.h"
#include "studio/ui/home/home_view.h"
#include "studio/ui/live/station_link.h"
#include "tests/e2e/saving.h"
#include "tests/e2e/studio.h"
#include "tests/support/room_scan.h"

namespace limn::test {
namespace {

using namespace room_scan;

/// Someone who works in the home editor, on the generated room.
class Visitor {
 public:
  /// Imports the room into the first exercise.
  Visitor(Driver& driver, app::Workspace& workspace, const Path& file)
      : driver_(driver), workspace_(workspace) {
    driver.click("exercises");
    driver.pick("add", "add-scan");
    driver.answer_file_dialog(file);
    driver.wait_for_text("home-size", "2.4 m high");
    const scan::Octree octree(workspace.assets, ContentHash(saved().asset()));
    Box grid;
    for (const scan::Octree::Leaf& leaf : octree.leaves()) grid.add(leaf.box);
    corner_ = grid.transformed(octree.scan_from_grid()).min;
  }

  v1::Scan saved() {
    save_for_everyone(driver_);
    return app::find<v1::Exercise>(workspace_, "sort-cubes").scene().scan();
  }

  /// From the file's coordinates.
  glm::vec3 in_home(glm::vec3 point) const {
    point += corner_;
    return {point.x, point.z, -point.y};
  }

  void click_on(glm::vec3 point) {
    driver_.still_picture("home");
    auto* view = driver_.find<ui::HomeView>("home");
    QTest::mouseClick(view, Qt::LeftButton, {}, view->point_of(in_home(point)).value().toPoint());
  }

 private:
  Driver& driver_;
  app::Workspace& workspace_;
  glm::vec3 corner_{0};
};

TEST_F(Studio, AHomeIsImportedMeasuredAndMarkedAndEveryEditCanBeUndone) {
  Visitor visitor(*this, workspace, scratch.write("flat.ply", ply(0.02F)));
  const auto off_by_m = [&](const v1::Vec3& got, glm::vec3 wanted) {
    return glm::distance(model::to_glm(got), visitor.in_home(wanted));
  };
  choose("up", "X");
  wait_for_text("home-size", "4.0 m high");
  click("undo");
  wait_for_text("home-size", "2.4 m high");
  type("floor", "-100\n");
  click("click-floor");
  visitor.click_on({3, 2, 0});
  open_tab("home-tabs", "Patient");
  visitor.click_on({1, 1.5, 0});
  click("click-facing");
  visitor.click_on({2, 2.5, 0});
  EXPECT_LT(off_by_m(visitor.saved().viewpoints(0).floor_m(), {1, 1.5, 0}), 0.05);
  EXPECT_NEAR(visitor.saved().viewpoints(0).heading_deg(), -45, 3);

  open_tab("home-tabs", "Places");
  click("mark-hazard");
  visitor.click_on({3.2F, 2, 0});
  wait_until("its name can be typed over",
             [&] { return find<QLineEdit>("place-name")->selectedText() == "Hazard"; });
  type("place-name", "<b>Rug\n");
  const v1::Place rug = visitor.saved().places().at(0);
  EXPECT_EQ(rug.name(), "<b>Rug");
  EXPECT_LT(off_by_m(rug.centre_m(), {3.2F, 2, 0}), 0.05);

  open_tab("home-tabs", "Measure");
  for (const char* camera : {"home-camera-0", "home-camera-1"}) {
    click(camera);
    // Just inside the opening, as a hand would miss.
    visitor.click_on({kDoorLeftX + 0.01F, kDoorWallY, 1.3F});
    visitor.click_on({kDoorRightX - 0.01F, kDoorWallY, 1.3F});
    EXPECT_NEAR(text("distance").section(' ', 0, 0).toDouble(), 100 * (kDoorRightX - kDoorLeftX), 3)
        << camera;
  }
  type("true-length", "164\n");
  click("correct-scale");
  EXPECT_EQ(text("distance"), "164 cm");
  EXPECT_NEAR(visitor.saved().metres_per_unit(), 2, 0.08);

  click("part-0");
  choose("scan-layer", "Work area");
  EXPECT_EQ(visitor.saved().layer(), "fixtures");
  click("remove-scan");
  EXPECT_EQ(visitor.saved().asset(), "");
  for (int edit = 0; edit < 3; ++edit) click("undo");
  EXPECT_EQ(visitor.saved().metres_per_unit(), 1);
  EXPECT_EQ(visitor.saved().layer(), "background");
}

TEST_F(Studio, APatientIsPlacedByKeyboardAndMovedDuringASessionAndItsReplay) {
  add_patient();
  Visitor visitor(*this, workspace, scratch.write("flat.ply", ply(0.05F)));
  open_tab("home-tabs", "Patient");
  click("add-viewpoint");
  still_picture("home");
  for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Right, Qt::Key_Return})
    QTest::keyClick(find("home"), key, Qt::ShiftModifier);
  const v1::Scan home = visitor.saved();
  EXPECT_GT(home.viewpoints(1).floor_m().x(), visitor.in_home(kBounds.centre()).x + 0.5);

  click("back");
  click("start");
  click("sickness-0");
  click("viewpoint-1");
  wait_until("the patient is there", [&] { return find<QPushButton>("viewpoint-1")->isChecked(); });
  click("stop");
  click("sickness-0");

  const review::Replay replay(workspace.database, db::list_sessions(workspace.database).at(0).id);
  const auto stands_at = [&](Seconds time, int viewpoint) {
    const glm::vec3 floor = model::to_glm(home.viewpoints(viewpoint).floor_m());
    return level_length(replay.at(time).scene.state.home * floor -
                        model::to_glm(replay.snapshot().exercise().scene().head_m())) < 1e-3F;
  };
  EXPECT_TRUE(stands_at(Seconds(0), 0));
  EXPECT_TRUE(stands_at(replay.duration(), 1));
}

TEST_F(Studio, StopCallsOffASessionThatIsStillBeingSent) {
  ui::StationLink link(data, std::nullopt);
  std::optional<QString> problem;
  QObject::connect(&link, &ui::StationLink::finished, [&](const QString& said) { problem = said; });
  link.start({db::add_patient(workspace.database, {.code = "sample-1"}),
              app::find<v1::Exercise>(workspace, "sort-cubes")},
             app::HeadsetKind::kSimulated);
  link.stop();
  wait_until("it has finished", [&] { return problem.has_value(); });
  EXPECT_EQ(problem, QString());
  EXPECT_THAT(db::list_sessions(workspace.database), testing::IsEmpty());
}

TEST_F(Studio, AScanThatCannotBeReadChangesNothing) {
  click("exercises");
  pick("add", "add-scan");
  answer_file_dialog(scratch.write("cut.ply", ply(0.5F).substr(0, 1000)));
  wait_for_text("problem", "cut.ply");
  click("cancel");
  EXPECT_FALSE(window->findChild<QPushButton*>("undo")->isEnabled());
}

TEST_F(Studio, AHomeIsGivenToAPatientAndErasedWithThem) {
  add_patient("sample-1");
  add_patient("sample-2");
  const auto is_offered_to = [&](const std::string& code) {
    const auto all = app::exercises_for(workspace, db::find_patient(workspace.database, code).id);
    return std::ranges::any_of(all, [](const auto& each) { return each.scene().has_scan(); });
  };
  Visitor visitor(*this, workspace, scratch.write("flat.ply", ply(0.1F)));
  choose("home-owner", "sample-2  <b>Sample</b>");
  wait_for_text("owner-meaning", "only to them");
  const ContentHash scan(visitor.saved().asset());
  EXPECT_TRUE(is_offered_to("sample-2"));
  EXPECT_FALSE(is_offered_to("sample-1"));

  click("back");
  pick("patient-more", "erase");
  type("erase-code", "sample-2");
  click("confirm");
  wait_for_text("message", "is erased");
  EXPECT_FALSE(workspace.assets.contains(scan));
}

}  // namespace
}  // namespace limn::test
