#include "shared/scan/placement.h"

#include <random>

#include "shared/model/convert.h"
#include "shared/model/scan.h"
#include "shared/scan/viewpoint.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

using Cloud = std::vector<glm::vec3>;

/// Scatters points evenly over every side of some boxes.
Cloud surfaces_of(const std::vector<Box>& boxes, float points_per_m2 = 300) {
  std::mt19937 random(1);
  std::uniform_real_distribution<float> chance;
  Cloud points;
  for (const Box& box : boxes) {
    for (int side = 0; side < 6; ++side) {
      const int axis = side / 2;
      const float area = box.size()[(axis + 1) % 3] * box.size()[(axis + 2) % 3];
      for (int i = 0; i < static_cast<int>(area * points_per_m2); ++i) {
        glm::vec3 within{chance(random), chance(random), chance(random)};
        within[axis] = static_cast<float>(side % 2);
        points.push_back(box.min + box.size() * within);
      }
    }
  }
  return points;
}

Cloud moved(Cloud points, const glm::mat4& matrix) {
  for (glm::vec3& point : points) point = matrix * glm::vec4(point, 1);
  return points;
}

/// As a file with that axis and unit would have it.
Cloud as_filed(const Cloud& home, v1::Scan::Up up, float metres_per_unit = 1) {
  v1::Scan scan;
  scan.set_up(up);
  scan.set_metres_per_unit(metres_per_unit);
  return moved(home, glm::inverse(model::home_from_scan(scan)));
}

const Box kLivingRoom{{0, 0, 0}, {6, 2.5F, 4.5F}};
const std::vector<Box> kFurniture{{{0, 0, 0}, {2.4F, 0.9F, 1}},
                                  {{0, 0, 2}, {0.6F, 1.1F, 4.5F}},
                                  {{1.4F, 0, 1.8F}, {3.2F, 0.75F, 2.9F}},
                                  {{4, 0, 3.9F}, {6, 1, 4.5F}}};

Cloud living_room() {
  std::vector<Box> boxes = kFurniture;
  boxes.push_back(kLivingRoom);
  return surfaces_of(boxes);
}

bool is_inside(const Box& box, glm::vec3 point) {
  return glm::clamp(point, box.min, box.max) == point;
}

float share_in_view(const Cloud& points, const v1::Viewpoint& viewpoint) {
  const Pose from_head = (model::pose_of(viewpoint) * Pose{kUp * 1.25F}).inverse();
  const auto seen = std::count_if(points.begin(), points.end(), [&](glm::vec3 point) {
    return angle_deg(from_head * point, kAhead) < 46;
  });
  return static_cast<float>(seen) / static_cast<float>(points.size());
}

TEST(Placement, FindsTheAxisAndUnitOfARoom) {
  for (const float turn_deg : {0.0F, 27.0F}) {
    const Cloud home =
        moved(living_room(), Pose{{}, glm::angleAxis(glm::radians(turn_deg), kUp)}.matrix());
    for (const float unit : {1.0F, 0.01F, 0.001F}) {
      for (const v1::Scan::Up up : {v1::Scan::Z, v1::Scan::Y, v1::Scan::MINUS_Y})
        EXPECT_EQ(scan::guess_up(as_filed(home, up, unit)), up) << turn_deg << " " << unit;
      EXPECT_EQ(scan::guess_metres_per_unit(as_filed(home, v1::Scan::Y, unit)), unit);
    }
  }
}

TEST(Placement, DoesNotLayAPassageOnItsSide) {
  const Cloud passage = surfaces_of({{{0, 0, 0}, {7, 2.5F, 1.2F}}});
  for (const v1::Scan::Up up : {v1::Scan::Z, v1::Scan::Y})
    EXPECT_EQ(scan::guess_up(as_filed(passage, up)), up);
}

TEST(Placement, FindsTheFloorAboveReflectionsAndTakesNoCeilingForOne) {
  Cloud home = living_room();
  const Cloud reflection = surfaces_of({{{2, -0.9F, 2}, {2.6F, -0.2F, 2.6F}}});
  home.insert(home.end(), reflection.begin(), reflection.end());
  EXPECT_NEAR(scan::find_floor_m(moved(home, Pose{kUp * 3.0F}.matrix())).value_or(0), 3, 0.01);

  std::erase_if(home, [](glm::vec3 point) { return point.y < 1.3F; });
  EXPECT_EQ(scan::find_floor_m(home), std::nullopt);
}

TEST(Placement, TellsACameraFrameFromARoomAlongTheSameAxis) {
  Cloud wall_and_floor =
      surfaces_of({{{-2, -1.5F, 4}, {2, 1.4F, 4}}, {{-1, 1.4F, 3}, {1, 1.4F, 4}}});
  EXPECT_TRUE(scan::is_camera_frame(wall_and_floor, {0, 0, 0}));
  EXPECT_FALSE(scan::is_camera_frame(wall_and_floor, {0, 0, 3.5F}));
  EXPECT_FALSE(scan::is_camera_frame(wall_and_floor, {0, 0, -300}));
  EXPECT_FALSE(scan::is_camera_frame(surfaces_of({{{-3, -2, 5}, {3, 2, 7.5F}}}, 2000), {0, 0, 0}));

  const v1::Viewpoint viewpoint =
      scan::choose_viewpoint(moved(wall_and_floor, glm::mat3(kRight, -kUp, kAhead)), glm::vec3(0));
  EXPECT_LT(glm::distance(model::to_glm(viewpoint.floor_m()), {0, -1.4F, 0}), 0.01F);
  EXPECT_EQ(viewpoint.heading_deg(), 0);
}

TEST(Placement, LeavesRoomForTheTableAndStandsSquareToTheWalls) {
  for (const float turn_deg : {0.0F, 27.0F, -110.0F}) {
    SCOPED_TRACE(turn_deg);
    const Pose room{{40, -3, 7}, glm::angleAxis(glm::radians(turn_deg), kUp)};
    const v1::Viewpoint viewpoint = scan::choose_viewpoint(moved(living_room(), room.matrix()));
    const Pose patient = room.inverse() * model::pose_of(viewpoint);
    EXPECT_NEAR(patient.position.y, 0, 0.01);
    EXPECT_NEAR(std::remainder(viewpoint.heading_deg() - turn_deg, 90), 0, 1);
    for (const glm::vec3 corner : Box{{-0.65F, 0.4F, -1.1F}, {0.65F, 0.7F, 0.3F}}.corners()) {
      EXPECT_TRUE(is_inside(kLivingRoom, patient * corner));
      for (const Box& piece : kFurniture) EXPECT_FALSE(is_inside(piece, patient * corner));
    }
  }
}

TEST(Placement, StaysInsideARoomThatIsNarrowOrTilted) {
  const Box passage{{0, 0, 0}, {7, 2.5F, 1.2F}};
  const Pose tilt{{}, glm::angleAxis(glm::radians(6.0F), kAhead)};
  const auto head_in = [](const Cloud& home) {
    return model::pose_of(scan::choose_viewpoint(home)) * (kUp * 1.25F);
  };
  EXPECT_TRUE(is_inside(passage, head_in(surfaces_of({passage}))));
  EXPECT_TRUE(
      is_inside(kLivingRoom, tilt.inverse() * head_in(moved(living_room(), tilt.matrix()))));
}

TEST(Placement, FacesWhatIsNoRoom) {
  const std::vector<Cloud> scans{surfaces_of({{{5, 5, 5}, {5.2F, 5.2F, 5.2F}}}, 9000),
                                 surfaces_of({{{0, 0, 0}, {0.5F, 1.9F, 2}}}),
                                 surfaces_of({{{0, 0, 0}, {4, 2.4F, 0}}}),
                                 {{3, 4, 5}}};
  for (const Cloud& points : scans) {
    EXPECT_GT(share_in_view(points, scan::choose_viewpoint(points)), 0.9F) << points.size();
    EXPECT_EQ(scan::guess_metres_per_unit(points), 1);
  }
}

}  // namespace
}  // namespace limn::test
