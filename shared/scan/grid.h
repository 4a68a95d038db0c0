#pragma once

#include <optional>
#include <vector>

#include "shared/scan/points.h"

namespace limn::scan {

/// An even sample of a stream of points whose length is not known.
class Sampler {
 public:
  void add(std::span<const FilePoint> points);
  const std::vector<glm::dvec3>& sample() const { return sample_; }

 private:
  std::vector<glm::dvec3> sample_;
  std::size_t stride_ = 1;
  /// How many points to pass over before the next is taken.
  std::size_t skip_ = 0;
};

/// A cube of cells around a scan. Coordinates stay in double precision until they are on it, so
/// those of a survey lose nothing.
class Grid {
 public:
  Grid(const std::vector<glm::dvec3>& sample, const FileFacts& facts);

  /// Nothing for a stray point.
  std::optional<glm::uvec3> cell_of(const glm::dvec3& position) const;

  const glm::dvec3& middle() const { return middle_; }
  const glm::dvec3& corner() const { return corner_; }
  double step() const { return 1 / cells_per_unit_; }

 private:
  glm::dvec3 middle_{0};
  glm::dvec3 corner_{0};
  double cells_per_unit_ = 1;
};

}  // namespace limn::scan
