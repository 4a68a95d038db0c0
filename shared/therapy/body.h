#pragma once

#include <array>
#include <optional>

#include "shared/base/space.h"

namespace limn::therapy {

enum class Side { kLeft, kRight };
inline constexpr std::array kSides{Side::kLeft, Side::kRight};

struct Hand {
  /// At the point where things are held. The fingers point along -Z and the palm faces -Y.
  Pose pose;
  /// 0 is open and 1 closed.
  float grip = 0;
};

/// What is known of the patient at one moment. A hand is absent while it is not tracked.
struct Body {
  Pose head;
  std::array<std::optional<Hand>, 2> hands;

  std::optional<Hand>& hand(Side side) { return hands[static_cast<int>(side)]; }
  const std::optional<Hand>& hand(Side side) const { return hands[static_cast<int>(side)]; }
};

}  // namespace limn::therapy
