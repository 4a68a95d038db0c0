#pragma once

#include <condition_variable>
#include <mutex>

#include "runtime/headset/headset.h"
#include "shared/assets/image.h"
#include "shared/gpu/frame_ring.h"

namespace limn::runtime {

struct MirrorPicture {
  std::uint64_t frame = 0;
  assets::Image image;
};

/// Passes the newest picture from the frame thread, which never waits here, to any who watch.
class MirrorFeed {
 public:
  void offer(std::uint64_t frame, Extent size, std::span<const assets::Rgba> pixels);
  void clear();
  /// A picture newer than `frame`, unless `patience` runs out first.
  std::optional<MirrorPicture> wait_after(std::uint64_t frame, Seconds patience) const;

 private:
  mutable std::mutex mutex_;
  mutable std::condition_variable changed_;
  MirrorPicture newest_;
};

/// Copies a small picture of the left eye's view off the device, a few times a second.
class Mirror {
 public:
  Mirror(const gpu::Device& device, const HeadsetInfo& headset, MirrorFeed& feed);

  /// After the frame is drawn. The picture reaches the feed when this slot next comes round.
  void record(const gpu::Slot& slot, const HeadsetFrame& frame, Extent drawn, std::uint64_t number);
  /// Forgets the pictures of a session that is over.
  void clear();

 private:
  MirrorFeed& feed_;
  gpu::Image small_;
  std::vector<gpu::Buffer> readback_;
  std::array<std::optional<std::uint64_t>, gpu::kFramesInFlight> waiting_;
  std::optional<Seconds> last_copy_;
};

}  // namespace limn::runtime
