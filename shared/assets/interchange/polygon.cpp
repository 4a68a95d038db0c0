#include "shared/assets/interchange/polygon.h"

#include <algorithm>

#include "shared/base/error.h"

namespace limn::assets::interchange {
namespace {

constexpr std::size_t kMaxCorners = 10'000;

/// The corners of a polygon that are still to be cut off.
class Outline {
 public:
  Outline(const std::vector<Vertex>& vertices, std::span<const std::uint32_t> corners)
      : vertices_(vertices), corners_(corners.begin(), corners.end()) {
    for (std::size_t i = 2; i < size(); ++i) {
      normal_ += glm::cross(point(i - 1) - point(0), point(i) - point(0));
    }
  }

  std::size_t size() const { return corners_.size(); }

  /// Whether the triangle of three corners from `first` lies wholly within the outline.
  bool is_ear(std::size_t first) const {
    const glm::dvec3 a = point(first);
    const glm::dvec3 b = point(first + 1);
    const glm::dvec3 c = point(first + 2);
    return turn(a, b, c) > 0 && std::ranges::none_of(corners_, [&](std::uint32_t corner) {
             const glm::dvec3 p = vertices_[corner].position;
             return p != a && p != b && p != c && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 &&
                    turn(c, a, p) >= 0;
           });
  }

  void cut(std::size_t first, std::vector<std::uint32_t>& triangles) {
    for (std::size_t i = first; i < first + 3; ++i) triangles.push_back(corners_[i % size()]);
    corners_.erase(corners_.begin() + static_cast<std::ptrdiff_t>((first + 1) % size()));
  }

 private:
  glm::dvec3 point(std::size_t i) const { return vertices_[corners_[i % size()]].position; }
  double turn(glm::dvec3 a, glm::dvec3 b, glm::dvec3 c) const {
    return glm::dot(glm::cross(b - a, c - a), normal_);
  }

  const std::vector<Vertex>& vertices_;
  std::vector<std::uint32_t> corners_;
  glm::dvec3 normal_{0};
};

}  // namespace

void add_polygon(Mesh& mesh, std::span<const std::uint32_t> corners) {
  if (corners.size() == 3) mesh.indices.insert(mesh.indices.end(), corners.begin(), corners.end());
  if (corners.size() <= 3) return;
  if (corners.size() > kMaxCorners) {
    fail("a face has more than the limit of {} corners; export it as triangles", kMaxCorners);
  }

  Outline outline(mesh.vertices, corners);
  for (std::size_t at = 0, misses = 0; outline.size() > 3 && misses < outline.size();) {
    if (outline.is_ear(at)) {
      outline.cut(at, mesh.indices);
      misses = 0;
    } else {
      at = (at + 1) % outline.size();
      ++misses;
    }
  }
  // What is left is a triangle, or else has no area or crosses itself.
  while (outline.size() >= 3) outline.cut(0, mesh.indices);
}

}  // namespace limn::assets::interchange
