#pragma once

#include <array>

#include "shared/gpu/device.h"

namespace limn::gpu {

constexpr int kFramesInFlight = 2;

/// One frame's commands, and the index of the per-frame buffers that it may write.
struct Slot {
  VkCommandBuffer commands;
  int index;
};

/// Lets the processor record a frame while the device draws the one before.
class FrameRing {
 public:
  explicit FrameRing(const Device& device);
  FrameRing(const FrameRing&) = delete;
  FrameRing& operator=(const FrameRing&) = delete;
  /// Waits for the device, so declare the ring after whatever its frames use.
  ~FrameRing();

  /// Waits only for the frame that last used the next slot. `begin` does too.
  void wait_for_slot() const;
  Slot begin();
  void submit();
  /// Whether the device has drawn every frame that was submitted.
  bool is_idle() const;
  /// Waits for every frame that was submitted.
  void finish();

 private:
  VkResult wait(int index) const;

  const Device& device_;
  Owned<VkCommandPool> pool_;
  std::array<VkCommandBuffer, kFramesInFlight> commands_{};
  std::array<Owned<VkFence>, kFramesInFlight> fences_;
  /// Whether each fence has a submission to signal it.
  std::array<bool, kFramesInFlight> submitted_{};
  int index_ = 0;
};

/// Records commands with `record`, and waits until they have run. For loading, not for frames.
void run_once(const Device& device, const std::function<void(VkCommandBuffer)>& record);

}  // namespace limn::gpu
