#pragma once

#include <array>

#include "db/sessions.h"

namespace limn::app {

/// How a running session stands, going by its journal so far.
struct Progress {
  db::Tally tally;
  /// Why the exercise stands still, if it does.
  std::optional<v1::Paused> pause;
  bool paused_by_therapist = false;
  /// Left first.
  std::array<bool, 2> hand_lost{};
  /// The arm whose reach is being measured.
  v1::Side calibrating = v1::SIDE_NONE;
  std::optional<v1::Calibrated> last_calibration;
  int calibrations = 0;

  void add(const v1::Record& record);
};

}  // namespace limn::app
