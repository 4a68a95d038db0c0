#include "runtime/session/mirror.h"

namespace limn::runtime {
namespace {

using gpu::Use;

constexpr Seconds kInterval{1.0 / 15};

Extent colour_size(const HeadsetInfo& headset) {
  const int width = std::min(headset.eye.width, 800);
  return {width, width * 3 / 4};
}

gpu::ImageSpec colour_spec(const HeadsetInfo& headset) {
  // A blit decodes and encodes sRGB, so the copy must be of the same kind as the original.
  return {.format =
              headset.format == VK_FORMAT_R8G8B8A8_UNORM ? headset.format : VK_FORMAT_R8G8B8A8_SRGB,
          .size = colour_size(headset),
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

Fov fov_of(const gpu::Rect& part, const Fov& whole, Extent size) {
  const glm::vec4 sides = whole.tangents();
  const glm::vec4 shares = glm::vec4(part.left, part.right, part.top, part.bottom) /
                           glm::vec4(size.width, size.width, size.height, size.height);
  const glm::vec4 angles =
      glm::atan(glm::mix(glm::vec4(sides.x, sides.x, sides.z, sides.z),
                         glm::vec4(sides.y, sides.y, sides.w, sides.w), shares));
  return {angles.x, angles.y, angles.z, angles.w};
}

template <typename Pixel>
void assign(assets::Grid<Pixel>& grid, const gpu::Image& image, const gpu::Buffer& copy) {
  grid.size = image.ref().spec.size;
  grid.pixels.assign(copy.mapped<Pixel>().begin(), copy.mapped<Pixel>().end());
}

}  // namespace

void MirrorFeed::offer(const std::function<void(assets::View&)>& fill) {
  const std::unique_lock lock(mutex_, std::try_to_lock);
  if (!lock) return;
  fill(newest_);
  is_wanted_ = false;
  changed_.notify_all();
}

void MirrorFeed::turn_to(const std::string& subject) {
  const std::scoped_lock lock(mutex_);
  subject_ = subject;
  newest_.frame = 0;
  is_wanted_ = true;
}

std::optional<assets::View> MirrorFeed::wait_after(const std::string& subject, std::uint64_t frame,
                                                   Seconds patience) const {
  std::unique_lock lock(mutex_);
  const auto has_come = [&] {
    if (subject != subject_) return false;
    if (newest_.frame <= frame) is_wanted_ = true;
    return newest_.frame > frame;
  };
  if (!changed_.wait_for(lock, patience, has_come)) return std::nullopt;
  return newest_;
}

Mirror::Mirror(const gpu::Device& device, const HeadsetInfo& headset, MirrorFeed& feed)
    : feed_(feed),
      colour_(device, colour_spec(headset)),
      surfaces_(device, {VK_FORMAT_R32_UINT, surfaces_size(headset),
                         VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT, 1}),
      colour_copy_(gpu::readback_buffer(device, colour_size(headset))),
      surfaces_copy_(gpu::readback_buffer(device, surfaces_size(headset))) {}

Extent Mirror::surfaces_size(const HeadsetInfo& headset) { return colour_size(headset).divided(2); }

std::optional<render::Outputs::ViewSurfaces> Mirror::plan(const gpu::Slot& slot,
                                                          const HeadsetFrame& frame, Extent drawn,
                                                          std::uint64_t number) {
  if (pending_ && pending_->slot == slot.index) deliver();
  if (pending_ || !feed_.is_wanted() || (last_copy_ && frame.time - *last_copy_ < kInterval))
    return std::nullopt;
  const Eye& eye = frame.viewer.eyes[0];
  const gpu::Rect part = screen_part(eye.fov, drawn);
  if (part.empty()) return std::nullopt;
  last_copy_ = frame.time;
  pending_ = {slot.index, number, {eye.pose, fov_of(part, eye.fov, drawn)}};
  return {{part, surfaces_.ref()}};
}

void Mirror::copy(const gpu::Slot& slot, const HeadsetFrame& frame, const gpu::Rect& part) {
  const gpu::ImageRef colour = colour_.ref();
  gpu::transition(slot.commands, frame.image, Use::kAttachment, Use::kCopySource);
  gpu::transition(slot.commands, colour, Use::kNone, Use::kCopyTarget);
  gpu::blit(slot.commands, {frame.image, part}, {colour, gpu::Rect::of(colour.spec.size)});
  gpu::transition(slot.commands, frame.image, Use::kCopySource, Use::kAttachment);
  gpu::transition(slot.commands, colour, Use::kCopyTarget, Use::kCopySource);
  gpu::copy_to_host(slot.commands, colour, colour.spec.size, colour_copy_);
  gpu::copy_to_host(slot.commands, surfaces_.ref(), surfaces_.ref().spec.size, surfaces_copy_);
}

void Mirror::deliver() {
  feed_.offer([this](assets::View& view) {
    view.frame = pending_.value().frame;
    view.eye = pending_->eye;
    assign(view.colour, colour_, colour_copy_);
    assign(view.surfaces, surfaces_, surfaces_copy_);
  });
  pending_.reset();
}

void Mirror::clear() {
  pending_.reset();
  last_copy_.reset();
}

}  // namespace limn::runtime
