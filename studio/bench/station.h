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

struct StreamFigures {
  /// Means over spells that take turns, with nobody watching and with the therapist's view.
  Seconds frame;
  Seconds watched_frame;
  double views_per_second;
  double bits_per_second;
};

/// The same, with `spells` of each kind.
StreamFigures time_stream(Extent eye, int spells);

}  // namespace limn::bench
