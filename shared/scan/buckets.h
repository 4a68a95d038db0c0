#pragma once

#include <fstream>
#include <functional>

#include "shared/scan/octree.h"

namespace limn::scan {

/// Which eighth of an octant holds a cell. The octant is 2 to the power of `level` cells wide.
inline unsigned eighth_of(glm::uvec3 cell, int level) {
  const glm::uvec3 bits = cell >> static_cast<unsigned>(level - 1) & 1U;
  return bits.x | bits.y << 1 | bits.z << 2;
}

/// Deals points out to the top octants of a tree, on disk, so that each can be sorted in memory.
class Buckets {
 public:
  /// Splits octants until each holds at most `most_sampled` of `sample`.
  Buckets(const Path& folder, std::vector<glm::uvec3> sample, std::size_t most_sampled);

  void add(const Point& point);

  /// Hands over each octant's points and level. One with more than `most` comes in slices.
  void drain(std::size_t most, const std::function<void(std::span<Point>, int)>& receive);

 private:
  struct Octant {
    int level = kGridBits;
    /// The first of eight; 0 for none.
    std::size_t children = 0;
    std::vector<Point> waiting;
    /// Where its full blocks are in the file.
    std::vector<std::streamoff> blocks;
  };

  void split(std::size_t octant, std::vector<glm::uvec3> sample, std::size_t most_sampled);

  Path folder_;
  std::fstream file_;
  std::vector<Octant> octants_{1};
};

}  // namespace limn::scan
