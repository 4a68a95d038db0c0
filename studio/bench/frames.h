#pragma once

#include <string>
#include <vector>

#include "shared/base/units.h"
#include "shared/render/resolutions.h"
#include "studio/bench/scene.h"

namespace limn::gpu {
class Device;
}

namespace limn::bench {

struct Workload {
  int layers = 3;
  Effects effects = Effects::kAll;
  render::Resolutions resolutions = resolutions_for(render::Quality::kReduced);
  Extent eye{916, 960};
  int views = 2;
  int frames = 30;
  int copies = 1;
  /// 0 never switches.
  int switch_every = 0;
};

struct PassTime {
  std::string name;
  Seconds time;
};

/// Times are medians, but for `slowest`, the 99th percentile.
struct FrameTimes {
  /// By the wall clock, from the first command recorded until the device has finished.
  Seconds frame;
  Seconds slowest;
  /// By the device's clock: all that follows the geometry pass.
  Seconds effects;
  /// The processor's part of a frame.
  Seconds recording;
  std::vector<PassTime> passes;
  /// Every render target, with the output and the shadow maps.
  std::size_t bytes;
  std::size_t objects;
};

/// The head turns slowly. Filters have the sizes of 20 pixels a degree, whatever the eye's size.
FrameTimes time_frames(const gpu::Device& device, const Workload& workload);

}  // namespace limn::bench
