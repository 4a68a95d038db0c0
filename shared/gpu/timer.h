#pragma once

#include <span>
#include <vector>

#include "shared/base/units.h"
#include "shared/gpu/frame_ring.h"

namespace limn::gpu {

struct Lap {
  std::string_view name;
  Seconds time;
};

/// Times parts of a frame on the device's own clock, without ever waiting for it.
class Timer {
 public:
  explicit Timer(const Device& device);

  /// Collects the laps of the frame that last used this slot, and starts timing the next.
  void start(const Slot& slot);
  /// Ends a lap when all earlier commands have finished. The name must outlive the frame.
  void lap(const Slot& slot, std::string_view name);

  /// Of the frame that `start` last collected, which is `kFramesInFlight` before the newest.
  std::span<const Lap> laps() const { return laps_; }
  Seconds total() const;
  /// 0 if there was no such lap.
  Seconds time_of(std::string_view name) const;

 private:
  static constexpr std::uint32_t kMaxMarks = 128;

  const Device& device_;
  Owned<VkQueryPool> pool_;
  std::array<std::vector<std::string_view>, kFramesInFlight> names_;
  std::vector<Lap> laps_;
};

}  // namespace limn::gpu
