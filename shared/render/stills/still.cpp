#include "shared/render/stills/still.h"

#include "shared/gpu/frame_ring.h"
#include "shared/render/filters/camera.h"

namespace limn::render {

Surface surface_of(std::uint32_t word) {
  return {(word & shader::kNoTag) == shader::kNoTag ? 0 : depth_m_of(word),
          static_cast<std::uint16_t>(word >> shader::kObjectShift & shader::kMaxObject)};
}

Still::Still(const gpu::Device& device, Extent size)
    : device_(&device),
      colour_(device, {kFormat, size,
                       VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT |
                           VK_IMAGE_USAGE_TRANSFER_DST_BIT}) {}

Still::Still(const gpu::Device& device, const gpu::ImageRef& source, int view,
             std::optional<gpu::Buffer> surfaces)
    : Still(device, source.spec.size) {
  surfaces_ = std::move(surfaces);
  const VkImageCopy whole{
      .srcSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, static_cast<std::uint32_t>(view), 1},
      .dstSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
      .extent = {static_cast<std::uint32_t>(size().width),
                 static_cast<std::uint32_t>(size().height), 1}};
  gpu::run_once(device, [&](VkCommandBuffer commands) {
    gpu::transition(commands, colour(), gpu::Use::kNone, gpu::Use::kCopyTarget);
    vkCmdCopyImage(commands, source.image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, colour().image,
                   VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &whole);
    gpu::transition(commands, colour(), gpu::Use::kCopyTarget, gpu::Use::kSampled);
  });
}

Still::Still(const gpu::Device& device, Extent size, std::span<const assets::Rgba> pixels)
    : Still(device, size) {
  const gpu::Buffer upload(device, pixels.size_bytes(), VK_BUFFER_USAGE_TRANSFER_SRC_BIT,
                           gpu::Buffer::Home::kUpload);
  std::ranges::copy(pixels, upload.mapped<assets::Rgba>().begin());
  gpu::run_once(device, [&](VkCommandBuffer commands) {
    gpu::copy_to_image(commands, upload, colour(), size);
  });
}

gpu::Buffer Still::surface_buffer(const gpu::Device& device, Extent size, int views) {
  return {device, size.area() * views * sizeof(std::uint32_t),
          VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
          gpu::Buffer::Home::kDevice};
}

assets::Image Still::read_colour() const {
  const gpu::Buffer read = gpu::readback_buffer(*device_, size());
  gpu::run_once(*device_, [&](VkCommandBuffer commands) {
    gpu::transition(commands, colour(), gpu::Use::kSampled, gpu::Use::kCopySource);
    gpu::copy_to_host(commands, colour(), size(), read);
    gpu::transition(commands, colour(), gpu::Use::kCopySource, gpu::Use::kSampled);
  });
  assets::Image image(size());
  std::ranges::copy(read.mapped<assets::Rgba>(), image.pixels.begin());
  return image;
}

Patch Still::read_surfaces(gpu::Rect part) const {
  part = {std::max(part.left, 0), std::max(part.top, 0), std::min(part.right, size().width),
          std::min(part.bottom, size().height)};
  if (!surfaces_ || part.empty()) return {};
  const Extent wanted{part.right - part.left, part.bottom - part.top};
  constexpr VkDeviceSize kWord = sizeof(std::uint32_t);
  std::vector<VkBufferCopy> rows(wanted.height);
  for (int y = 0; y < wanted.height; ++y) {
    rows[y] = {kWord * ((part.top + y) * size().width + part.left), kWord * y * wanted.width,
               kWord * wanted.width};
  }
  const gpu::Buffer read = gpu::readback_buffer(*device_, wanted);
  gpu::run_once(*device_, [&](VkCommandBuffer commands) {
    vkCmdCopyBuffer(commands, surfaces_->handle(), read.handle(),
                    static_cast<std::uint32_t>(rows.size()), rows.data());
    const VkMemoryBarrier copied{.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
                                 .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
                                 .dstAccessMask = VK_ACCESS_HOST_READ_BIT};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
                         &copied, 0, nullptr, 0, nullptr);
  });
  Patch patch{{part.left, part.top}, assets::Grid<Surface>(wanted)};
  std::ranges::transform(read.mapped<std::uint32_t>(), patch.surfaces.pixels.begin(), surface_of);
  return patch;
}

}  // namespace limn::render
