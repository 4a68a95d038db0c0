#include "shared/render/scan/point_stream.h"

#include "shaders/scan/interface.h"

namespace limn::render {

PointStream::PointStream(const PassContext& context, const scan::Octree& octree,
                         const ScanSettings& settings, const gpu::Buffer& keys)
    : restarts_always_(!settings.reuses_points), loader_(octree, settings.cpu_bytes) {
  constexpr std::size_t kBatches = gpu::kFramesInFlight + 1;
  /// What every device can bind at once.
  constexpr std::size_t kLargestBytes = 128 * kMebibyte;
  const std::size_t capacity = std::clamp<std::size_t>(
      std::min(settings.gpu_bytes / kBatches, kLargestBytes) / sizeof(scan::Point), 1,
      octree.points());
  const std::size_t bytes = capacity * sizeof(scan::Point);
  if (!context.device.is_software()) {
    on_card_.emplace(context.device, bytes,
                     VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                     gpu::Buffer::Home::kDevice);
  }
  const VkBufferUsageFlags usage =
      on_card_ ? VK_BUFFER_USAGE_TRANSFER_SRC_BIT : VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
  while (batches_.size() < kBatches) {
    batches_.push_back({{context.device, sizeof(shader::ScanBlock),
                         VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, gpu::Buffer::Home::kUpload},
                        {context.device, bytes, usage, gpu::Buffer::Home::kUpload}});
    Batch& batch = batches_.back();
    batch.buffers =
        context.bindings.make_set(batch.globals, keys, on_card_ ? *on_card_ : batch.points);
  }
}

const PointStream::Batch& PointStream::take(const gpu::Slot& slot, const scan::Sight& sight,
                                            const PointSupply& supply) {
  if (const auto* live = std::get_if<LivePoints>(&supply)) {
    const Batch& batch = collect(slot);
    if (!is_ordered_) order(sight, live->count, restarts_always_);
    return batch;
  }
  if (std::holds_alternative<AwaitedPoints>(supply)) {
    if (!is_ordered_) order(sight, SIZE_MAX, sight != last_sight_);
    loader_.wait();
    return collect(slot);
  }
  batches_[slot.index].count = 0;
  return batches_[slot.index];
}

void PointStream::send(VkCommandBuffer commands, const Batch& batch) const {
  if (!on_card_ || batch.count == 0) return;
  const VkBufferCopy filled{.size = batch.count * sizeof(scan::Point)};
  vkCmdCopyBuffer(commands, batch.points.handle(), on_card_->handle(), 1, &filled);
  const VkMemoryBarrier copied{.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
                               .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
                               .dstAccessMask = VK_ACCESS_SHADER_READ_BIT};
  vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT,
                       VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT,
                       0, 1, &copied, 0, nullptr, 0, nullptr);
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
