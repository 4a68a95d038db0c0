#pragma once

#include <optional>

#include "shared/base/space.h"
#include "shared/base/units.h"
#include "shared/therapy/happenings.h"

namespace limn::therapy {

/// Notices a trunk that does the arm's work. Only the head is tracked, so it goes by that.
class Leaning {
 public:
  /// `aim` is what is being reached for, if anything is.
  void watch(Seconds now, const Pose& head, const Pose& seated_head, std::optional<glm::vec3> aim,
             float limit_m, Happenings& out);

 private:
  glm::vec3 toward_{0};
  std::optional<Seconds> beyond_since_;
  /// Of the lean that has been announced.
  std::optional<float> furthest_m_;
};

}  // namespace limn::therapy
