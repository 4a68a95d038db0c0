#include <glm/geometric.hpp>

#include "shared/scan/points.h"
#include "tests/shared/scan/sample_files.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

using scan::FilePoint;

Path laz_sample(const std::string& name) { return source_file("tests/shared/scan/laz") / name; }

std::vector<FilePoint> points_in(const Path& file) {
  std::vector<FilePoint> points;
  scan::read_points(file, [&](std::span<const FilePoint> batch) {
    points.insert(points.end(), batch.begin(), batch.end());
  });
  return points;
}

void expect_twins(const Path& laz, const Path& las, bool has_colour = true) {
  SCOPED_TRACE(laz);
  const std::vector<FilePoint> found = points_in(laz);
  const std::vector<FilePoint> right = points_in(las);
  ASSERT_EQ(found.size(), right.size());
  for (std::size_t i = 0; i < right.size(); ++i) {
    ASSERT_LT(glm::distance(found[i].position, right[i].position), 1e-9) << i;
    ASSERT_EQ(found[i].colour, has_colour ? right[i].colour : glm::vec3(0)) << i;
  }
}

class Laz : public testing::Test {
 protected:
  std::string refusal(std::string_view bytes) {
    return error_of([&] { points_in(scratch.write("a.laz", bytes)); });
  }
  std::string with(std::size_t at, const std::string& bytes) const {
    return std::string(file).replace(at, bytes.size(), bytes);
  }

  Scratch scratch;
  const std::string file = contents(laz_sample("format-2.laz"));
  static constexpr std::size_t kCountAt = 247;
  static constexpr std::size_t kDescriptionAt = 375 + 54;
  static constexpr std::size_t kTableAddressAt = kDescriptionAt + 34 + 2 * 6;
};

TEST_F(Laz, PublicFilesMatchTheirTwins) {
  LIMN_NEEDS_SAMPLES();
  const Path folder = *sample_folder() / "points/las";
  expect_twins(folder / "simple.laz", folder / "1.2-with-color.las");
  expect_twins(folder / "1_4_w_evlr.laz", folder / "test1_4.las");
}

TEST_F(Laz, EveryPointFormatMatchesItsTwin) {
  for (const std::string name : {"0", "1-extra-bytes", "6"})
    expect_twins(laz_sample("format-" + name + ".laz"), laz_sample("twin.las"), false);
  for (const std::string name :
       {"2", "3-varying-chunks", "7-varying-chunks", "7-version-4", "8-extra-bytes", "10"})
    expect_twins(laz_sample("format-" + name + ".laz"), laz_sample("twin.las"));
}

TEST_F(Laz, StreamsLongFilesInOrder) {
  for (const std::string name : {"long-2.laz", "long-7.laz"}) {
    int next = 0;
    std::vector<double> progress;
    const auto receive = [&](std::span<const FilePoint> batch) {
      EXPECT_LT(batch.size(), 5000);
      for (const FilePoint& point : batch) {
        ASSERT_EQ(point.position, glm::dvec3(glm::ivec3(next, next % 7, next / 1000)));
        ASSERT_EQ(point.colour, glm::vec3(next++ % 3, 9, 200));
      }
    };
    scan::read_points(laz_sample(name), receive, [&](double done) { progress.push_back(done); });
    EXPECT_EQ(next, 120'000);
    EXPECT_TRUE(std::is_sorted(progress.begin(), progress.end()));
    EXPECT_LT(progress.front(), 0.1);
  }
}

TEST_F(Laz, ReadsAFileThatWasWrittenToAPipe) {
  const std::string piped =
      with(kTableAddressAt, little_endian(std::int64_t{-1})) + file.substr(kTableAddressAt, 8);
  expect_twins(scratch.write("piped.laz", piped), laz_sample("twin.las"));
}

TEST_F(Laz, NoticesACutAnywhere) {
  for (std::size_t lost = 1; lost < file.size(); lost += lost < 30 ? 1 : 53)
    ASSERT_THAT(refusal(file.substr(0, file.size() - lost)), HasSubstr("is cut off")) << lost;
}

TEST_F(Laz, NamesWhatIsWrong) {
  const std::vector<std::array<std::string, 2>> cases{
      {with(kTableAddressAt + 200, "garbage"), "its compressed points do not unpack"},
      {with(kCountAt, little_endian(5000)), "is damaged"},
      {with(kCountAt, little_endian(2'000'000'000)), "limit of 1000 million points"},
      {with(kDescriptionAt + 38, "\x01"), "very old or a new kind"},
      {with(kDescriptionAt + 40, "\x09"), "with waveforms"},
      {with(kDescriptionAt + 42, "\x07"), "how its points are compressed"},
      {with(kDescriptionAt + 40, little_endian(std::uint16_t{0}, std::uint16_t{2000}))
           .replace(105, 2, little_endian(std::uint16_t{2020})),
       "limit of 1024 extra bytes"}};
  for (const auto& [bytes, cause] : cases) EXPECT_THAT(refusal(bytes), HasSubstr(cause));
}

}  // namespace
}  // namespace limn::test
