#include "runtime/session/mirror.h"

namespace limn::runtime {
namespace {

using gpu::Use;

constexpr Seconds kInterval{1.0 / 15};

gpu::ImageSpec small_spec(const HeadsetInfo& headset) {
  const int width = std::min(headset.eye.width, 800);
  // A blit decodes and encodes sRGB, so the copy must be of the same kind as the original.
  return {.format =
              headset.format == VK_FORMAT_R8G8B8A8_UNORM ? headset.format : VK_FORMAT_R8G8B8A8_SRGB,
          .size = {width, width * 3 / 4},
          .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT};
}

/// Where `screen_fov` lies in an eye's picture, shrunk if the eye does not see all of it.
gpu::Rect screen_part(const Fov& fov, Extent size) {
  const glm::vec4 eye = fov.tangents();
  const glm::vec4 room = eye / screen_fov().tangents();
  const glm::vec4 part =
      screen_fov().tangents() * std::clamp(std::min({room.x, room.y, room.z, room.w}), 0.1F, 1.0F);
  const auto pixel = [](float at, float first, float last, int length) {
    return std::clamp(static_cast<int>((at - first) / (last - first) * static_cast<float>(length)),
                      0, length);
  };
  return {pixel(part.x, eye.x, eye.y, size.width), pixel(part.z, eye.z, eye.w, size.height),
          pixel(part.y, eye.x, eye.y, size.width), pixel(part.w, eye.z, eye.w, size.height)};
}

}  // namespace

void MirrorFeed::offer(std::uint64_t frame, Extent size, std::span<const assets::Rgba> pixels) {
  const std::unique_lock lock(mutex_, std::try_to_lock);
  if (!lock) return;
  newest_.frame = frame;
  newest_.image.size = size;
  newest_.image.pixels.assign(pixels.begin(), pixels.end());
  changed_.notify_all();
}

void MirrorFeed::clear() {
  const std::scoped_lock lock(mutex_);
  newest_.frame = 0;
}

std::optional<MirrorPicture> MirrorFeed::wait_after(std::uint64_t frame, Seconds patience) const {
  std::unique_lock lock(mutex_);
  if (!changed_.wait_for(lock, patience, [&] { return newest_.frame > frame; }))
    return std::nullopt;
  return newest_;
}

Mirror::Mirror(const gpu::Device& device, const HeadsetInfo& headset, MirrorFeed& feed)
    : feed_(feed), small_(device, small_spec(headset)) {
  for (int slot = 0; slot < gpu::kFramesInFlight; ++slot) {
    readback_.emplace_back(device, small_.ref().spec.size.area() * sizeof(assets::Rgba),
                           VK_BUFFER_USAGE_TRANSFER_DST_BIT, gpu::Buffer::Home::kReadback);
  }
}

void Mirror::record(const gpu::Slot& slot, const HeadsetFrame& frame, Extent drawn,
                    std::uint64_t number) {
  const gpu::ImageRef small = small_.ref();
  if (const auto arrived = std::exchange(waiting_[slot.index], std::nullopt)) {
    feed_.offer(*arrived, small.spec.size, readback_[slot.index].mapped<assets::Rgba>());
  }
  if (last_copy_ && frame.time - *last_copy_ < kInterval) return;
  last_copy_ = frame.time;
  waiting_[slot.index] = number;

  gpu::transition(slot.commands, frame.image, Use::kAttachment, Use::kCopySource);
  gpu::transition(slot.commands, small, Use::kNone, Use::kCopyTarget);
  gpu::blit(slot.commands, {frame.image, screen_part(frame.viewer.eyes[0].fov, drawn)},
            {small, gpu::Rect::of(small.spec.size)});
  gpu::transition(slot.commands, frame.image, Use::kCopySource, Use::kAttachment);
  gpu::transition(slot.commands, small, Use::kCopyTarget, Use::kCopySource);
  gpu::copy_to_host(slot.commands, small, small.spec.size, readback_[slot.index]);
}

void Mirror::clear() {
  waiting_ = {};
  last_copy_.reset();
}

}  // namespace limn::runtime
