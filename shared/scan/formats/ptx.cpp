#include <glm/mat4x3.hpp>
#include <glm/vec4.hpp>

#include "shared/scan/formats/lines.h"
#include "shared/scan/formats/readers.h"

namespace limn::scan {
namespace {

constexpr Triple kPosition{0, 1, 2};

/// The header gives the scanner's position and three axes, and then the matrix that applies.
glm::dmat4x3 read_pose(Lines& lines) {
  glm::dmat4x3 pose(1);
  for (int line = 0; line < 8; ++line) {
    lines.require_next();
    pose[line % 4] = lines.numbers(kPosition);
  }
  return pose;
}

void read_scan(Lines& lines, Collector& collector) {
  if (lines.size() != 1) lines.refuse("should hold only a scan's number of columns");
  const std::uint64_t columns = lines.count(0);
  lines.require_next();
  const std::uint64_t rows = lines.count(0);
  check_point_count(std::max(columns, rows));
  check_point_count(columns * rows);
  const glm::dmat4x3 pose = read_pose(lines);

  std::size_t cells = 0;
  for (std::uint64_t i = 0; i < columns * rows; ++i) {
    lines.require_next();
    if (lines.is_unfinished()) lines.require(cells);
    const glm::dvec3 position = lines.numbers(kPosition);
    // The grid has a line for every direction, even where nothing came back.
    if (position == glm::dvec3(0)) {
      collector.add({kNowhere, glm::vec3(0)});
      continue;
    }
    cells = lines.size();
    collector.add(
        {pose * glm::dvec4(position, 1), cells >= 7 ? lines.numbers({4, 5, 6}) : glm::dvec3(0)});
  }
}

}  // namespace

void read_ptx(Input& input, Collector& collector) {
  collector.set_z_up();
  Lines lines(input);
  while (lines.next()) read_scan(lines, collector);
}

}  // namespace limn::scan
