#pragma once

#include <cstddef>

#include "shared/base/units.h"

namespace limn::render {

/// Chooses how many points to stream in a frame, so that the whole of it takes a given time.
class StreamPacer {
 public:
  /// However slow the frames, a scan goes on filling in, with this share of their time and at least
  /// so many points.
  static constexpr double kLeastShare = 0.08;
  static constexpr std::size_t kFewest = 50'000;

  /// Takes a frame's times on the device: for its streamed points, and for all else.
  void observe(std::size_t points, Seconds streaming, Seconds rest);
  std::size_t points_for(Seconds frame_time) const;

 private:
  /// Both are running means; 0 until they are known.
  Seconds per_point_{0};
  Seconds rest_{0};
};

}  // namespace limn::render
