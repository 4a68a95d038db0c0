#pragma once

#include <cstdint>
#include <optional>

#include <vulkan/vulkan_core.h>

#include "shared/render/resolutions.h"

namespace limn::render {

/// A frame's depth is this over the distance along the view's axis.
extern const float kNearestM;

struct ScanSettings {
  /// For points that are kept in memory, and for those on their way to the device.
  std::size_t cpu_bytes = std::size_t{192} << 20;
  std::size_t gpu_bytes = std::size_t{216} << 20;
  /// A still picture stops filling in once it has had this many points.
  std::size_t still_points = SIZE_MAX;
  /// Off only to measure what reprojection gains.
  bool reuses_points = true;
};

struct Settings {
  Extent eye;
  /// 2 for stereo. With 1, only the viewer's first eye is drawn.
  int views = 2;
  VkFormat format = VK_FORMAT_R8G8B8A8_UNORM;
  /// The finest that will be asked for.
  Resolutions resolutions = resolutions_for(Quality::kReduced);
  /// Off for a picture that has no staircases to smooth, such as a photograph.
  bool antialias = true;
  /// Turns angles into pixels, in place of the eye's own resolution.
  std::optional<float> pixels_per_degree;
  /// The output is shown over the real room, so its alpha counts. Its colour is premultiplied.
  bool passthrough = false;
  /// Otherwise a frame is timed only as finely as pacing needs.
  bool time_each_pass = false;
  /// The largest `Detail::scale` at which frames will be reprojected; 0 if none will be.
  float reprojected_scale = 0;
  /// The size of `Outputs::view_surfaces`, if frames will ask for them.
  Extent view_surfaces;
  ScanSettings scan;
  /// Of `Outputs::depth`.
  VkFormat depth_format = VK_FORMAT_D32_SFLOAT;
  /// Loading a scene runs every pipeline once, so that a driver that compiles on first use has done
  /// so before a patient could see the delay.
  bool rehearses = false;
};

}  // namespace limn::render
