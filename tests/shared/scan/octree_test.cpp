#include "limn/v1/scan.pb.h"
#include "shared/scan/loader.h"
#include "tests/support/points.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

using scan::FilePoint;
using scan::Point;

std::uint32_t serial_of(const Point& point) { return point.words[2] & 0xFFFFFF; }

class Octrees : public testing::Test {
 protected:
  /// A floor of 8 m by 8 m, row by row. Each point's colour is its number.
  void add_floor(int side, glm::dvec3 corner = {}) {
    for (int row = 0; row < side; ++row) {
      for (int column = 0; column < side; ++column)
        add(corner + glm::dvec3(column, 0, row) * (8.0 / side));
    }
  }
  void add(glm::dvec3 position) {
    const std::size_t serial = points.size();
    points.push_back({position, {serial & 255, serial >> 8 & 255, serial >> 16}});
  }

  const scan::Octree& build(std::size_t working_points = 30'000) {
    built = scan::build_octree(source_of(points), store, {}, working_points);
    return octree.emplace(store, built->hash);
  }

  std::vector<Point> points_of(std::uint32_t leaf) const {
    std::vector<Point> found(octree.value().leaves()[leaf].points);
    scan::PointReader(*octree).read(leaf, 0, found);
    return found;
  }
  std::size_t files() const {
    return std::distance(std::filesystem::directory_iterator(scratch.path()), {});
  }
  /// Of all with an X under `edge` on the grid, from above its corner.
  static scan::Sight sight_up_to(float edge) {
    scan::Sight sight{.head = {{0, 400'000, 0}}, .pixels_per_radian = 300};
    for (auto& planes : sight.frusta) planes.fill({-1, 0, 0, edge});
    return sight;
  }

  Scratch scratch;
  assets::Store store{scratch.path()};
  std::vector<FilePoint> points;
  std::optional<scan::BuiltOctree> built;
  std::optional<scan::Octree> octree;
};

TEST_F(Octrees, KeepEveryPointOfASurveyToWellUnderAMillimetre) {
  add_floor(400, {4'877'429.623, 493'994.871, 635'619.855});
  const scan::Octree& tree = build();
  EXPECT_GT(tree.chunks().size(), 4);

  std::vector<int> seen(points.size());
  double furthest_m = 0;
  for (std::uint32_t leaf = 0; leaf < tree.leaves().size(); ++leaf) {
    Box box = tree.leaves()[leaf].box;
    for (const Point& point : points_of(leaf)) {
      ++seen.at(serial_of(point));
      box.add(point.cell());
      const glm::dvec3 place(tree.scan_from_grid() * glm::vec4(point.cell(), 1));
      furthest_m = std::max(furthest_m, glm::distance(built.value().middle + place,
                                                      points[serial_of(point)].position));
    }
    EXPECT_EQ(box, tree.leaves()[leaf].box);
    EXPECT_LE(box.size().x, (1 << scan::kGridBits) / 4);
  }
  EXPECT_THAT(seen, testing::Each(1));
  EXPECT_LT(furthest_m, 1e-5);
}

TEST_F(Octrees, HaveShuffledLeavesThatKnowTheirSpacing) {
  add_floor(400);
  const scan::Octree& tree = build();
  const std::vector<Point> leaf = points_of(0);
  Box covered;
  for (const Point& point : std::span(leaf).first(leaf.size() / 50)) covered.add(point.cell());
  EXPECT_GT(covered.size().x * covered.size().z,
            0.9 * tree.leaves()[0].box.size().x * tree.leaves()[0].box.size().z);
  for (const Point& point : leaf) {
    const double steps = std::exp2(static_cast<double>(point.words[2] >> 24) / 8);
    ASSERT_NEAR(steps * tree.scan_from_grid()[0].x, 8.0 / 400, 0.005);
  }
}

TEST_F(Octrees, LeaveOutAStrayPointInsteadOfLosingPrecision) {
  add({0, 0, 0});
  add_floor(100, {500'000, 100, 4'000'000});
  EXPECT_EQ(build().points(), points.size() - 1);
  EXPECT_EQ(built.value().stray_points, 1);
  EXPECT_LT(octree.value().scan_from_grid()[0].x, 1e-4);
}

TEST_F(Octrees, TakeAnyNumberOfPointsInOnePlace) {
  while (points.size() < 100'000) add({1, 2, 3});
  EXPECT_EQ(build().points(), 100'000);
  points.resize(1);
  EXPECT_EQ(build().points(), 1);
}

TEST_F(Octrees, ReportProgressAndLeaveNothingIfCancelled) {
  add_floor(400);
  std::vector<double> reports;
  const auto cancel_late = [&](double done) {
    reports.push_back(done);
    if (done > 0.8) throw Cancelled();
  };
  EXPECT_THROW(scan::build_octree(source_of(points), store, cancel_late, 30'000), Cancelled);
  EXPECT_GT(reports.size(), 5);
  EXPECT_TRUE(std::ranges::is_sorted(reports));
  EXPECT_EQ(files(), 0);

  // Nor does a cancelled import take away the chunks of an earlier one of the same file.
  build();
  EXPECT_THROW(scan::build_octree(source_of(points), store, cancel_late, 30'000), Cancelled);
  EXPECT_EQ(octree.value().chunks().size() + 1, files());
}

TEST_F(Octrees, RefuseADamagedIndexOrAMissingChunk) {
  add_floor(50);
  const Path chunk = store.path_of(build().chunks().front());
  v1::Octree index;
  index.ParseFromString(store.get(built.value().hash));
  const auto opening = [&] {
    return error_of([&] { scan::Octree(store, store.put(index.SerializeAsString())); });
  };
  index.mutable_chunks(0)->mutable_leaves(0)->set_points(1 << 30);
  EXPECT_THAT(opening(), HasSubstr("damaged"));
  index.mutable_chunks(0)->mutable_leaves(0)->set_points(2501);
  EXPECT_THAT(opening(), HasSubstr("a part of the scan is missing"));
  index.Clear();
  EXPECT_THAT(opening(), HasSubstr("not an imported scan"));

  std::filesystem::remove(chunk);
  scan::Loader loader(octree.value(), 0);
  std::vector<Point> room(100);
  loader.order({sight_up_to(1e7), room});
  loader.wait();
  EXPECT_THAT(error_of([&] { loader.collect(); }), HasSubstr("can no longer be read"));
}

TEST_F(Octrees, StreamEachPointInViewOnceWhateverTheCacheHolds) {
  add_floor(400);
  const scan::Octree& tree = build();
  for (const std::size_t cache_bytes : {std::size_t{0}, kMebibyte / 2, 10 * kMebibyte}) {
    scan::Loader loader(tree, cache_bytes);
    std::vector<Point> room(7001);
    std::vector<int> seen(points.size());
    for (std::size_t count = 1; count > 0;) {
      loader.order({sight_up_to(9e5), room});
      loader.wait();
      count = loader.collect().value().count;
      for (const Point& point : std::span(room).first(count)) ++seen.at(serial_of(point));
    }
    for (std::size_t i = 0; i < points.size(); ++i)
      ASSERT_EQ(seen[i], points[i].position.x < 3.995 ? 1 : 0) << i;
  }
}

TEST_F(Octrees, AreStreamedFromFrontToBackAndMostWhereTheyLookLargest) {
  add_floor(400);
  const scan::Octree& tree = build();
  scan::Selection selection(tree);
  const scan::Sight sight = sight_up_to(1e7);
  const std::span<const scan::Run> runs = selection.next(sight, 10'000);
  EXPECT_EQ(runs.size(), tree.leaves().size());
  EXPECT_TRUE(std::ranges::is_sorted(runs, {}, [&](const scan::Run& run) {
    return glm::distance(tree.leaves()[run.leaf].box.centre(), sight.head.position);
  }));
  EXPECT_GT(runs.front().count, 20 * runs.back().count);

  while (!selection.next(sight, 10'000).empty()) continue;
  scan::Sight moved = sight;
  moved.head.position.x += 10'000;
  EXPECT_FALSE(selection.next(moved, 10'000).empty());
}

}  // namespace
}  // namespace limn::test
