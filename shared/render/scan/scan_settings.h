#pragma once

#include <cstddef>
#include <cstdint>

namespace limn::render {

struct ScanSettings {
  /// For points that are kept in memory, and for those on their way to the device.
  std::size_t cpu_bytes = std::size_t{192} << 20;
  std::size_t gpu_bytes = std::size_t{216} << 20;
  /// A still picture stops filling in once it has had this many points.
  std::size_t still_points = SIZE_MAX;
  /// Off only to measure what reprojection gains.
  bool reuses_points = true;
};

}  // namespace limn::render
