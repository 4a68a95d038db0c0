#pragma once

#include <span>
#include <string>
#include <vector>

#include "shared/base/units.h"
#include "shared/render/resolutions.h"
#include "studio/bench/scene.h"

namespace limn::gpu {
class Device;
struct Lap;
}  // namespace limn::gpu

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

/// Each pass's times, in the order in which the passes first ran.
class PassLog {
 public:
  void add(std::span<const gpu::Lap> laps);

  /// Medians: of all that follows the geometry pass, and of each pass.
  Seconds effects() const;
  std::vector<PassTime> medians() const;

 private:
  using Pass = std::pair<std::string, std::vector<Seconds>>;
  std::vector<Pass> passes_;
  std::vector<Seconds> effects_;
};

Seconds percentile(std::vector<Seconds> times, double fraction);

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
