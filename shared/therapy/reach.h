#pragma once

#include "limn/v1/exercise.pb.h"
#include "shared/therapy/embodiment.h"

namespace limn::therapy {

/// Where a patient can bring the hands that a task uses, going by their calibration, gain and
/// mirror. When both hands are used, each answers for its own side of the body, and one that has
/// not been measured is taken to be like the other.
class Envelope {
 public:
  Envelope(const v1::Exercise& exercise, const v1::Fit& fit);

  /// How far a place lies beyond nine tenths of the reach, seen from above. It is 0 or less within
  /// it, and anywhere for an arm that has not been measured.
  float excess_m(glm::vec3 place) const;
  /// Above the floor.
  float highest_m() const;

 private:
  const v1::Reach& reach_of(Side side) const;

  v1::Fit fit_;
  glm::vec3 head_;
  std::optional<Side> side_;
  Embodiment embodiment_;
};

}  // namespace limn::therapy
