#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "shared/base/space.h"

namespace limn::therapy {

/// What a person would understand, from looking, that is asked of them now. It serves those who
/// play the patient without eyes: a script, a mouse, or the ghost hand.
struct Goal {
  enum class Kind { kCarry, kTouch, kTrace, kStretch };

  Kind kind = Kind::kTouch;
  /// Differs from that of the last goal of its kind.
  std::uint32_t serial = 0;
  /// Nothing if either hand will do.
  std::optional<Side> side;
  /// Where the hand must go, in order. To carry, it closes at the first place and opens at the
  /// last.
  std::vector<glm::vec3> way;
  /// Places that would do as well as the first of those, and places that could be taken for the
  /// last.
  std::vector<glm::vec3> other_starts;
  std::vector<glm::vec3> wrong_ends;
  /// The side from which to touch.
  glm::vec3 approach = kUp;
  /// How long the hand must stay, to take hold or let go without closing.
  float dwell_s = 0;
  /// Something is pointing the way.
  bool cued = false;
};

}  // namespace limn::therapy
