#pragma once

#include <optional>
#include <span>
#include <vector>

#include "shared/base/space.h"

namespace limn::measures {

struct Sample {
  double time_s;
  glm::vec3 place;
};

/// Samples with no gap between them.
using Stretch = std::vector<Sample>;

/// A hand's movement in one trial. What cannot be told from the samples is left out.
struct Kinematics {
  std::optional<double> reaction_s;
  std::optional<double> movement_s;
  std::optional<double> peak_speed_mps;
  std::optional<double> path_m;
  std::optional<double> path_ratio;
  std::optional<double> movement_units;
  std::optional<double> sparc;
  std::optional<double> log_jerk;
};

struct Timeline {
  double start_s;
  /// When the hand took hold, which divides the movement into two legs.
  std::optional<double> grasp_s;
  /// When it let go or touched.
  double end_s;
  /// The length of the curve that the second leg had to follow, if it was not free to go straight.
  double curve_m = 0;
};

Kinematics kinematics_of(std::span<const Stretch> stretches, const Timeline& timeline);

}  // namespace limn::measures
