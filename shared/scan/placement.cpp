#include "shared/scan/placement.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>
#include <vector>

namespace limn::scan {
namespace {

constexpr int kY = 1;
constexpr int kZ = 2;

float quantile(std::vector<float>& values, double share) {
  const auto at = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), at, values.end());
  return *at;
}

/// How much surface lies in each slab of a stack across one axis. It counts the tiles that have a
/// point and not the points, which crowd around a scanner.
std::vector<float> area_by_slab(Sample sample, const Box& bulk, int axis, int slabs) {
  constexpr float kTilesAcross = 64;
  glm::vec3 cells(kTilesAcross);
  cells[axis] = static_cast<float>(slabs);
  const glm::vec3 size = glm::max(bulk.size(), 1e-9F);

  std::vector<float> areas(slabs);
  std::unordered_set<int> seen;
  for (const glm::vec3& point : sample) {
    const glm::vec3 within = (point - bulk.min) / size;
    if (glm::any(glm::greaterThan(glm::abs(within - 0.5F), glm::vec3(0.52F)))) continue;
    const glm::ivec3 cell(glm::clamp(within * cells, glm::vec3(0), cells - 1.0F));
    if (seen.insert(cell.x << 20 | cell.y << 10 | cell.z).second) ++areas[cell[axis]];
  }
  return areas;
}

/// A scan from the side: a floor, a ceiling or a wall that is square to the axis makes a peak.
class Profile {
 public:
  Profile(Sample sample, const Box& bulk, int axis, int slabs = 40)
      : areas_(area_by_slab(sample, bulk, axis, slabs)) {
    std::vector<float> sorted = areas_;
    least_plane_ = std::max({2.5F * quantile(sorted, 0.5), 0.3F * quantile(sorted, 1), 32.0F});
  }

  /// From 0 at the low end to 1 at the high end.
  std::optional<float> first_plane(float from = 0) const {
    for (std::size_t slab = slab_at(from); slab < areas_.size(); ++slab) {
      if (areas_[slab] >= least_plane_)
        return (static_cast<float>(slab) + 0.5F) / static_cast<float>(areas_.size());
    }
    return std::nullopt;
  }
  bool is_closed() const { return first_plane().value_or(1) < 0.1F && first_plane(0.9F); }
  float area(float from, float to) const {
    return std::accumulate(areas_.begin() + slab_at(from), areas_.begin() + slab_at(to), 0.0F);
  }

 private:
  int slab_at(float share) const {
    return static_cast<int>(std::lround(share * static_cast<float>(areas_.size())));
  }

  std::vector<float> areas_;
  float least_plane_ = 0;
};

float unit_for_height(float height) { return height < 100 ? 1 : height < 1200 ? 0.01F : 0.001F; }

/// A home is wider than it is high, except for a passage or a small bathroom.
bool y_is_height(glm::vec3 size, const Profile& along_y, const Profile& along_z) {
  if (along_y.first_plane().has_value() != along_z.first_plane().has_value())
    return along_y.first_plane().has_value();
  const bool y_is_shorter = size.y < size.z;
  const float longer = std::max(size.y, size.z);
  const float unit = unit_for_height(longer);
  const bool is_narrow = (y_is_shorter ? along_y : along_z).is_closed() &&
                         std::min(size.y, size.z) * unit < 2.1F && longer * unit > 2.1F &&
                         longer * unit < 3.3F;
  return y_is_shorter != is_narrow;
}

}  // namespace

Box bulk_of(Sample sample) {
  constexpr double kOutermost = 0.005;
  Box bulk;
  std::vector<float> values(sample.size());
  for (int axis = 0; axis < 3; ++axis) {
    std::transform(sample.begin(), sample.end(), values.begin(),
                   [axis](const glm::vec3& point) { return point[axis]; });
    bulk.min[axis] = quantile(values, kOutermost);
    bulk.max[axis] = quantile(values, 1 - kOutermost);
  }
  return bulk;
}

bool is_camera_frame(Sample sample, glm::vec3 origin) {
  constexpr float kWidestTangent = 2;
  constexpr int kPixels = 160;
  const auto pixel_of = [](glm::vec3 seen) {
    const glm::ivec2 pixel((glm::vec2(seen) / kWidestTangent + 1.0F) * (kPixels / 2.0F));
    return std::min(pixel.y, kPixels - 1) * kPixels + std::min(pixel.x, kPixels - 1);
  };
  // Each is two tangents and a depth.
  std::vector<glm::vec3> in_view;
  std::vector<float> nearest(kPixels * kPixels, std::numeric_limits<float>::max());
  for (const glm::vec3& point : sample) {
    const glm::vec3 ray = point - origin;
    if (std::max(std::abs(ray.x), std::abs(ray.y)) >= kWidestTangent * ray.z) return false;
    const glm::vec3 seen = in_view.emplace_back(glm::vec2(ray) / ray.z, ray.z);
    nearest[pixel_of(seen)] = std::min(nearest[pixel_of(seen)], seen.z);
  }
  const Box view = bulk_of(in_view);
  if (std::max(view.min.x, view.min.y) > -0.1F || std::min(view.max.x, view.max.y) < 0.1F)
    return false;
  // A camera sees nothing behind anything else, as it would of a whole room far up the Z axis.
  const auto hidden = std::count_if(in_view.begin(), in_view.end(), [&](glm::vec3 seen) {
    return seen.z > 1.15F * nearest[pixel_of(seen)];
  });
  return static_cast<std::size_t>(hidden) < sample.size() / 6;
}

v1::Scan::Up guess_up(Sample sample) {
  const Box bulk = bulk_of(sample);
  const Profile along_y(sample, bulk, kY);
  if (!y_is_height(bulk.size(), along_y, Profile(sample, bulk, kZ))) return v1::Scan::Z;
  // Photogrammetry often has Y down. Furniture stands on the floor, so the fuller half is the
  // lower.
  const bool is_top_heavy = along_y.area(0.55F, 0.85F) > 1.4F * along_y.area(0.15F, 0.45F);
  return along_y.is_closed() && is_top_heavy ? v1::Scan::MINUS_Y : v1::Scan::Y;
}

float guess_metres_per_unit(Sample upright) { return unit_for_height(bulk_of(upright).size().y); }

std::optional<float> find_floor_m(Sample home) {
  constexpr float kSlabM = 0.06F;
  const Box bulk = bulk_of(home);
  const float height = bulk.size().y;
  if (height < 5 * kSlabM) {
    if (level_length(bulk.size()) < 2) return std::nullopt;
    return bulk.min.y;
  }
  const int slabs = static_cast<int>(std::min(height / kSlabM, 1000.0F));
  const std::optional<float> plane = Profile(home, bulk, kY, slabs).first_plane();
  // One that is further up is a table or a ceiling.
  if (!plane || *plane > 0.4F) return std::nullopt;

  const float roughly = bulk.min.y + *plane * height;
  std::vector<float> heights;
  for (const glm::vec3& point : home) {
    if (std::abs(point.y - roughly) < kSlabM) heights.push_back(point.y);
  }
  return heights.empty() ? roughly : quantile(heights, 0.5);
}

}  // namespace limn::scan
