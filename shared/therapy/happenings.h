#pragma once

#include <optional>
#include <vector>

#include "limn/v1/journal.pb.h"
#include "shared/base/space.h"

namespace limn::therapy {

/// Something for the patient to hear or feel.
struct Signal {
  v1::Sound sound = v1::SOUND_NONE;
  glm::vec3 from{0};
  /// From 0 to 1.
  float vibration = 0;
  /// Nothing vibrates both hands.
  std::optional<Side> hand;
};

/// What one step gives rise to.
struct Happenings {
  /// Without their numbers and times.
  std::vector<v1::Record> records;
  std::vector<Signal> signals;
};

}  // namespace limn::therapy
