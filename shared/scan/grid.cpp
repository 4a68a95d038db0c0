#include "shared/scan/grid.h"

#include <algorithm>

#include "shared/scan/octree.h"

namespace limn::scan {
namespace {

constexpr std::size_t kMostSampled = 1 << 18;
constexpr double kLastCell = (1 << kGridBits) - 1;
/// A point is stray if it lies this many times the size of the bulk away from it.
constexpr double kStrayBeyond = 16;
/// The share of the points, at each end of each axis, that is not of the bulk.
constexpr double kFringe = 0.005;

glm::dvec3 quantile(std::vector<glm::dvec3> points, double share) {
  const auto at = points.begin() + std::llround(share * static_cast<double>(points.size() - 1));
  glm::dvec3 result;
  for (int axis = 0; axis < 3; ++axis) {
    std::ranges::nth_element(points, at, {}, [axis](const glm::dvec3& each) { return each[axis]; });
    result[axis] = (*at)[axis];
  }
  return result;
}

double longest(const glm::dvec3& sides) { return std::max({sides.x, sides.y, sides.z}); }

}  // namespace

void Sampler::add(std::span<const FilePoint> points) {
  for (; skip_ < points.size(); skip_ += stride_) {
    if (sample_.size() == kMostSampled) {
      for (std::size_t i = 0; i < kMostSampled / 2; ++i) sample_[i] = sample_[2 * i];
      sample_.resize(kMostSampled / 2);
      stride_ *= 2;
    }
    sample_.push_back(points[skip_].position);
  }
  skip_ -= points.size();
}

Grid::Grid(const std::vector<glm::dvec3>& sample, const FileFacts& facts)
    : middle_(quantile(sample, 0.5)), corner_(facts.min) {
  constexpr double kLongest = 1e11;
  const glm::dvec3 low = quantile(sample, kFringe);
  const glm::dvec3 high = quantile(sample, 1 - kFringe);
  glm::dvec3 far_corner = facts.max;
  if (const double margin = kStrayBeyond * longest(high - low); margin > 0) {
    corner_ = glm::max(facts.min, low - margin);
    far_corner = glm::min(facts.max, high + margin);
  }
  const double side = longest(far_corner - corner_);
  if (!(side < kLongest)) fail("its points are spread too far apart to be a scan");
  cells_per_unit_ = kLastCell / std::max(side, 1 / kLongest);
}

std::optional<glm::uvec3> Grid::cell_of(const glm::dvec3& position) const {
  const glm::dvec3 cell = (position - corner_) * cells_per_unit_ + 0.5;
  if (std::min({cell.x, cell.y, cell.z}) < 0 || longest(cell) >= kLastCell + 1) return std::nullopt;
  return glm::uvec3(cell);
}

}  // namespace limn::scan
