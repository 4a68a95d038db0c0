#pragma once

#include <variant>

#include "shared/render/filters/pass_context.h"
#include "shared/render/settings.h"
#include "shared/scan/loader.h"

namespace limn::render {

/// The points that were asked for a frame ago, or none if they are late. It never waits.
struct LivePoints {
  /// How many to ask for next.
  std::size_t count;
};
/// As many as a batch holds, for just this frame's sight, however long they take.
struct AwaitedPoints {};
struct NoPoints {};
using PointSupply = std::variant<NoPoints, LivePoints, AwaitedPoints>;

/// The buffers through which points reach the device: one for each frame in flight, and one that
/// the loader is filling. They are in the computer's memory, which a graphics card is slow to read
/// at random, so a card's shaders read a copy in its own.
class PointStream {
 public:
  struct Batch {
    gpu::Buffer globals;
    gpu::Buffer points;
    DescriptorSet buffers;
    std::size_t count = 0;
  };

  /// `keys` goes into each batch's set.
  PointStream(const PassContext& context, const scan::Octree& octree, const ScanSettings& settings,
              const gpu::Buffer& keys);

  const Batch& take(const gpu::Slot& slot, const scan::Sight& sight, const PointSupply& supply);
  /// Puts a batch's points where its set finds them. All that read the last must have finished.
  void send(VkCommandBuffer commands, const Batch& batch) const;

  /// The pixels that each point must stand for, while the picture has not had all of them.
  float pixels_per_point() const { return pixels_per_point_; }

 private:
  void order(const scan::Sight& sight, std::size_t count, bool restart);
  Batch& collect(const gpu::Slot& slot);

  std::optional<gpu::Buffer> on_card_;
  /// By slot, and then the loader's.
  std::vector<Batch> batches_;
  bool restarts_always_;
  bool is_ordered_ = false;
  float pixels_per_point_ = 0;
  scan::Sight last_sight_;
  scan::Loader loader_;
};

}  // namespace limn::render
