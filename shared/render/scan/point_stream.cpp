#include "shared/render/scan/point_stream.h"

namespace limn::render {

PointStream::PointStream(const Kit& kit, const scan::Octree& octree, const ScanSettings& settings,
                         const gpu::Buffer& keys)
    : restarts_always_(!settings.reuses_points), loader_(octree, settings.cpu_bytes) {
  constexpr std::size_t kBatches = gpu::kFramesInFlight + 1;
  /// What every device can bind at once.
  constexpr std::size_t kLargestBytes = 128 * kMebibyte;
  const std::size_t capacity = std::clamp<std::size_t>(
      std::min(settings.gpu_bytes / kBatches, kLargestBytes) / sizeof(scan::Point), 1,
      octree.points());
  while (batches_.size() < kBatches) {
    batches_.push_back({{kit.device, sizeof(shader::ScanGlobals),
                         VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, gpu::Buffer::Home::kUpload},
                        {kit.device, capacity * sizeof(scan::Point),
                         VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, gpu::Buffer::Home::kUpload}});
    Batch& batch = batches_.back();
    batch.buffers = kit.bindings.make_set(batch.globals, keys, batch.points);
  }
}

const PointStream::Batch& PointStream::take(const gpu::Slot& slot, const scan::Sight& sight,
                                            std::size_t count) {
  const Batch& batch = collect(slot);
  if (!is_ordered_) order(sight, count, restarts_always_);
  return batch;
}

const PointStream::Batch& PointStream::wait_for(const gpu::Slot& slot, const scan::Sight& sight) {
  if (!is_ordered_) order(sight, SIZE_MAX, sight != last_sight_);
  loader_.wait();
  return collect(slot);
}

const PointStream::Batch& PointStream::nothing(const gpu::Slot& slot) {
  batches_[slot.index].count = 0;
  return batches_[slot.index];
}

void PointStream::order(const scan::Sight& sight, std::size_t count, bool restart) {
  const std::span<scan::Point> room = batches_.back().points.mapped<scan::Point>();
  loader_.order({sight, room.first(std::min(count, room.size())), restart});
  is_ordered_ = true;
  last_sight_ = sight;
}

PointStream::Batch& PointStream::collect(const gpu::Slot& slot) {
  Batch& batch = batches_[slot.index];
  batch.count = 0;
  if (const std::optional<scan::Loader::Delivery> delivery = loader_.collect()) {
    std::swap(batch, batches_.back());
    batch.count = delivery->count;
    pixels_per_point_ = 1 / delivery->points_per_pixel;
    is_ordered_ = false;
  }
  return batch;
}

}  // namespace limn::render
