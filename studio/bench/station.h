#pragma once

#include "shared/base/units.h"

namespace limn::bench {

struct StationTimes {
  /// From starting the process until a client has the picture of its first frame, with its caches
  /// warm.
  Seconds first_frame;
  /// The most frames that began between sending a switch and the first frame that it changed.
  int switch_frames;
};

/// Runs a real station with the simulated headset, in a temporary folder.
StationTimes time_station(Extent eye);

}  // namespace limn::bench
