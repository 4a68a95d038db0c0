#pragma once

#include "shared/assets/image.h"
#include "shared/assets/store.h"
#include "studio/bench/frames.h"

namespace limn::bench {

struct WarpFigures {
  /// Medians, on the device's clock, for both eyes.
  Seconds styled;
  Seconds warp;
  /// Once for each styled frame: giving outlines the depths of their objects.
  Seconds carry;
  /// Against a fresh render.
  double psnr_db;
  double stale_psnr_db;
  /// The left eye's.
  assets::Image warped;
  assets::Image fresh;
};

/// Warps a styled frame for a head that has moved 5 cm to the right, and turned 3 degrees that way.
/// The scene and the looks take the place of the workload's.
WarpFigures time_warp(const gpu::Device& device, const v1::Scene& scene, const model::Looks& looks,
                      const assets::Store& store, const Workload& workload);

}  // namespace limn::bench
