#pragma once

#include <array>

#include "db/sessions.h"

namespace limn::app {

/// How a running session stands, going by its journal so far.
class Progress {
 public:
  db::Tally tally;
  /// In all the rounds of a search.
  int targets_shown = 0;
  /// Why the exercise stands still, if it does.
  std::optional<v1::Paused> pause;
  /// Since the patient felt unwell, and until the therapist lifts it.
  bool is_plain_held = false;
  /// Just now, and how often so far.
  bool is_leaning = false;
  int leans = 0;
  /// The station is not answering, so all else here may be out of date.
  bool link_lost = false;
  /// Left first.
  std::array<bool, 2> hand_lost{};
  /// The arm whose reach is being measured.
  v1::Side calibrating = v1::SIDE_NONE;
  v1::Calibrated last_calibration;
  int calibrations = 0;
  /// The last that took over, and how many have.
  v1::Strategy strategy;
  int switches = 0;
  /// Where the patient is, in a scanned home.
  int viewpoint = 0;
  /// The station styles the room at a lower rate, and warps it in between.
  bool is_reprojecting = false;
  /// Over the last second or so; 0 until that is known.
  double frames_per_second = 0;

  void add(const v1::Record& record);

 private:
  double counted_at_s_ = 0;
  std::uint64_t counted_frame_ = 0;
};

}  // namespace limn::app
