#pragma once

#include "shared/assets/image.h"
#include "shared/assets/store.h"
#include "studio/bench/frames.h"

namespace limn::bench {

/// Live frames while the head moves. Times and counts are medians.
struct MovingFigures {
  Seconds frame;
  std::size_t streamed_points;
  std::vector<PassTime> passes;
  /// The mean of some frames', against all points drawn.
  double psnr_db;
  /// The last frame, for the left eye.
  assets::Image picture;
};

struct ScanFigures {
  MovingFigures moving;
  /// With the same frame time, and none of it spent on reprojection.
  MovingFigures unreprojected;
  assets::Image all_points;
  /// For each frame from a cold start, with the head still.
  std::vector<double> cold_psnr_db;
};

/// Draws a scene's scan alone and plainly, in frames that aim to take `frame_time`. Only the eye's
/// size, the views and the number of frames are taken from `workload`.
ScanFigures time_scan(const gpu::Device& device, v1::Scene scene, const assets::Store& store,
                      const Workload& workload, Seconds frame_time);

}  // namespace limn::bench
