#include "shared/scan/selection.h"

#include <algorithm>

namespace limn::scan {
namespace {

/// Points are chosen a frame or two before they are drawn, by when the head may have turned by this
/// angle.
constexpr float kLatency = 0.03F;

/// How far inside the nearest plane a box has some of itself, and all of itself.
glm::vec2 depth_in(const Box& box, std::span<const glm::vec4> planes) {
  glm::vec2 least(std::numeric_limits<float>::max());
  for (const glm::vec4 plane : planes) {
    const glm::vec3 normal(plane);
    const float reach = glm::dot(glm::abs(normal), box.size()) / 2;
    least = glm::min(least, (glm::dot(normal, box.centre()) + plane.w + glm::vec2(reach, -reach)) /
                                std::max(glm::length(normal), 1e-20F));
  }
  return least;
}

/// The solid angle of a box. One that is seen edge on is not quite flat.
float steradians(const Box& box, glm::vec3 offset) {
  const glm::vec3 size = box.size() + 0.05F * glm::length(box.size()) + 1.0F;
  const float distance = std::max(glm::length(offset), glm::length(size) / 2);
  const glm::vec3 faces{size.y * size.z, size.z * size.x, size.x * size.y};
  return glm::dot(faces, glm::abs(offset) / distance + 0.1F) / (distance * distance);
}

/// The share of its points that a picture keeps when it moves by so many pixels: some land on the
/// same pixel, and with more motion, others are hidden or leave the view.
float kept_after(float motion_px) {
  return (1 - 0.1F * std::min(motion_px, 1.0F)) * std::max(1 - motion_px / 200, 0.0F);
}

glm::vec3 direction_from(const Pose& head, glm::vec3 place) {
  const glm::vec3 offset = head.inverse() * place;
  return offset / std::max(glm::length(offset), 1.0F);
}

}  // namespace

Selection::Selection(const Octree& octree) : octree_(octree), progress_(octree.leaves().size()) {}

void Selection::restart() { std::ranges::fill(progress_, Progress()); }

void Selection::look(const Sight& sight) {
  const Pose before = sight_.value_or(sight).head;
  sight_ = sight;
  in_view_.clear();
  for (std::uint32_t leaf = 0; leaf < progress_.size(); ++leaf) {
    const Box& box = octree_.leaves()[leaf].box;
    progress_[leaf].given = 0;
    const glm::vec3 offset = box.centre() - sight.head.position;
    const glm::vec2 left = depth_in(box, sight.frusta[0]);
    const glm::vec2 right = depth_in(box, sight.frusta[1]);
    const float margin = kLatency * glm::length(offset);
    if (std::max(left.x, right.x) < -margin) {
      progress_[leaf].drawn = 0;
      continue;
    }
    const glm::vec3 direction = direction_from(sight.head, box.centre());
    const glm::vec3 motion_px =
        (direction - direction_from(before, box.centre())) * sight.pixels_per_radian;
    // What it was given while it was out of the picture is lost.
    const float entered_px = std::min(left.y, right.y) < 0 ? std::max(-motion_px.z, 0.0F) : 0;
    progress_[leaf].drawn *= kept_after(glm::length(motion_px)) / (1 + entered_px);
    // A flat picture has more pixels to the steradian toward its sides.
    const float cosine = std::max(-direction.z, 0.55F);
    in_view_.push_back({leaf, glm::length(offset),
                        steradians(box, offset) * sight.pixels_per_radian *
                            sight.pixels_per_radian / (cosine * cosine * cosine)});
  }
  std::ranges::stable_sort(in_view_, {}, &InView::distance);
}

std::uint32_t Selection::lack(const InView& seen, float per_pixel) const {
  const Progress& progress = progress_[seen.leaf];
  const auto left = static_cast<float>(octree_.leaves()[seen.leaf].points - progress.given);
  return static_cast<std::uint32_t>(
      std::clamp(per_pixel * seen.pixels - progress.drawn + 0.5F, 0.0F, left));
}

std::span<const Run> Selection::next(const Sight& sight, std::size_t most) {
  if (sight != sight_) look(sight);

  // The least density that uses up the allowance, by bisecting its logarithm.
  float low = -20;
  float high = 60;
  for (int step = 0; step < 16; ++step) {
    const float middle = (low + high) / 2;
    const float per_pixel = std::exp2(middle);
    std::size_t total = 0;
    for (const InView& seen : in_view_) total += lack(seen, per_pixel);
    (total < most ? low : high) = middle;
  }

  per_pixel_ = std::exp2(high);
  runs_.clear();
  for (const InView& seen : in_view_) {
    const auto count =
        static_cast<std::uint32_t>(std::min<std::size_t>(lack(seen, per_pixel_), most));
    if (count == 0) continue;
    Progress& progress = progress_[seen.leaf];
    runs_.push_back({seen.leaf, progress.cursor, count});
    progress.cursor = (progress.cursor + count) % octree_.leaves()[seen.leaf].points;
    progress.drawn += static_cast<float>(count);
    progress.given += count;
    most -= count;
  }
  return runs_;
}

}  // namespace limn::scan
