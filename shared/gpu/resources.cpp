#include "shared/gpu/resources.h"

#include <algorithm>
#include <array>

namespace limn::gpu {
namespace {

std::uint32_t layer_count(const ImageSpec& spec) { return std::max(spec.views, 1); }

VkImageAspectFlags aspect(const ImageSpec& spec) {
  return is_depth(spec.format) ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT;
}

bool has_stencil(VkFormat format) {
  return format == VK_FORMAT_D16_UNORM_S8_UINT || format == VK_FORMAT_D24_UNORM_S8_UINT ||
         format == VK_FORMAT_D32_SFLOAT_S8_UINT;
}

/// A stencil changes layout with its depth, even if nothing uses it.
VkImageAspectFlags every_aspect(const ImageSpec& spec) {
  return has_stencil(spec.format) ? aspect(spec) | VK_IMAGE_ASPECT_STENCIL_BIT : aspect(spec);
}

VkExtent2D to_vulkan(Extent size) {
  return {static_cast<std::uint32_t>(size.width), static_cast<std::uint32_t>(size.height)};
}

VkImageCreateInfo image_info(const ImageSpec& spec) {
  return {.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
          .imageType = VK_IMAGE_TYPE_2D,
          .format = spec.format,
          .extent = {to_vulkan(spec.size).width, to_vulkan(spec.size).height, 1},
          .mipLevels = static_cast<std::uint32_t>(spec.mip_levels),
          .arrayLayers = layer_count(spec),
          .samples = VK_SAMPLE_COUNT_1_BIT,
          .usage = spec.usage};
}

struct Access {
  VkPipelineStageFlags2 stages;
  VkAccessFlags2 access;
  VkImageLayout layout;
};

Access access_for(Use use, VkFormat format) {
  switch (use) {
    case Use::kAttachment:
      if (is_depth(format)) {
        return {VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT |
                    VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT,
                VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT |
                    VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT,
                VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL};
      }
      return {VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,
              VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
              VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};
    case Use::kSampled:
      return {VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT | VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
              VK_ACCESS_2_SHADER_READ_BIT, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
    case Use::kCopySource:
      return {VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_READ_BIT,
              VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL};
    case Use::kCopyTarget:
      return {VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT,
              VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL};
    case Use::kNone: break;
  }
  return {VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, VK_ACCESS_2_MEMORY_WRITE_BIT,
          VK_IMAGE_LAYOUT_UNDEFINED};
}

VkBufferImageCopy top_left(const ImageSpec& spec, Extent size) {
  return {.imageSubresource = {aspect(spec), 0, 0, layer_count(spec)},
          .imageExtent = {to_vulkan(size).width, to_vulkan(size).height, 1}};
}

void memory_barrier(VkCommandBuffer commands, VkPipelineStageFlags from, VkPipelineStageFlags to) {
  const VkMemoryBarrier written{
      .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
      .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
      .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT};
  vkCmdPipelineBarrier(commands, from, to, 0, 1, &written, 0, nullptr, 0, nullptr);
}

}  // namespace

Buffer::Buffer(const Device& device, std::size_t size, VkBufferUsageFlags usage, Home home) {
  buffer_ =
      device.make(vkCreateBuffer, vkDestroyBuffer,
                  {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = size, .usage = usage});
  VkMemoryRequirements needs;
  vkGetBufferMemoryRequirements(device.handle(), handle(), &needs);
  if (home == Home::kDevice) {
    memory_ = device.allocate(needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
  } else {
    memory_ = device.allocate(
        needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
        home == Home::kReadback ? VK_MEMORY_PROPERTY_HOST_CACHED_BIT : 0);
    void* start = nullptr;
    check(vkMapMemory(device.handle(), memory_.get(), 0, size, 0, &start), "vkMapMemory");
    mapped_ = {static_cast<std::byte*>(start), size};
  }
  check(vkBindBufferMemory(device.handle(), handle(), memory_.get(), 0), "vkBindBufferMemory");
}

bool is_depth(VkFormat format) {
  return format == VK_FORMAT_D16_UNORM || format == VK_FORMAT_X8_D24_UNORM_PACK32 ||
         format == VK_FORMAT_D32_SFLOAT || has_stencil(format);
}

bool is_srgb(VkFormat format) {
  return format == VK_FORMAT_R8G8B8A8_SRGB || format == VK_FORMAT_B8G8R8A8_SRGB;
}

Owned<VkImageView> make_view(const Device& device, VkImage image, const ImageSpec& spec) {
  return device.make(
      vkCreateImageView, vkDestroyImageView,
      {.sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
       .image = image,
       .viewType = spec.views > 0 ? VK_IMAGE_VIEW_TYPE_2D_ARRAY : VK_IMAGE_VIEW_TYPE_2D,
       .format = spec.format,
       .subresourceRange = {aspect(spec), 0, static_cast<std::uint32_t>(spec.mip_levels), 0,
                            layer_count(spec)}});
}

VkMemoryRequirements memory_needs(const Device& device, const ImageSpec& spec) {
  const Owned<VkImage> probe = device.make(vkCreateImage, vkDestroyImage, image_info(spec));
  VkMemoryRequirements needs;
  vkGetImageMemoryRequirements(device.handle(), probe.get(), &needs);
  return needs;
}

Image::Image(const Device& device, const ImageSpec& spec)
    : spec_(spec),
      memory_(device.allocate(memory_needs(device, spec), VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT)) {
  create(device, memory_.get(), 0);
}

Image::Image(const Device& device, const ImageSpec& spec, VkDeviceMemory memory, std::size_t offset)
    : spec_(spec) {
  create(device, memory, offset);
}

void Image::create(const Device& device, VkDeviceMemory memory, std::size_t offset) {
  image_ = device.make(vkCreateImage, vkDestroyImage, image_info(spec_));
  check(vkBindImageMemory(device.handle(), image_.get(), memory, offset), "vkBindImageMemory");
  constexpr VkImageUsageFlags kCopies =
      VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
  if ((spec_.usage & ~kCopies) != 0) view_ = make_view(device, image_.get(), spec_);
}

void transition(VkCommandBuffer commands, const ImageRef& image, Use from, Use to, int mip_level) {
  const Access before = access_for(from, image.spec.format);
  const Access after = access_for(to, image.spec.format);
  const bool all = mip_level == kAllMipLevels;
  const VkImageMemoryBarrier2 barrier{
      .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
      .srcStageMask = before.stages,
      .srcAccessMask = before.access,
      .dstStageMask = after.stages,
      .dstAccessMask = after.access,
      .oldLayout = before.layout,
      .newLayout = after.layout,
      .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
      .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
      .image = image.image,
      .subresourceRange = {
          every_aspect(image.spec), static_cast<std::uint32_t>(all ? 0 : mip_level),
          static_cast<std::uint32_t>(all ? image.spec.mip_levels : 1), 0, layer_count(image.spec)}};
  const VkDependencyInfo dependency{.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                                    .imageMemoryBarrierCount = 1,
                                    .pImageMemoryBarriers = &barrier};
  vkCmdPipelineBarrier2(commands, &dependency);
}

Buffer readback_buffer(const Device& device, Extent size, int views) {
  return {device, size.area() * views * sizeof(std::uint32_t), VK_BUFFER_USAGE_TRANSFER_DST_BIT,
          Buffer::Home::kReadback};
}

void copy_to_host(VkCommandBuffer commands, const ImageRef& source, Extent size,
                  const Buffer& target) {
  const VkBufferImageCopy region = top_left(source.spec, size);
  vkCmdCopyImageToBuffer(commands, source.image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
                         target.handle(), 1, &region);
  memory_barrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT,
                 VK_PIPELINE_STAGE_HOST_BIT | VK_PIPELINE_STAGE_TRANSFER_BIT);
}

void copy_to_image(VkCommandBuffer commands, const Buffer& source, const ImageRef& target,
                   Extent size) {
  const VkBufferImageCopy region = top_left(target.spec, size);
  transition(commands, target, Use::kNone, Use::kCopyTarget);
  vkCmdCopyBufferToImage(commands, source.handle(), target.image,
                         VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &region);
  transition(commands, target, Use::kCopyTarget, Use::kSampled);
}

void clear_for_compute(VkCommandBuffer commands, const Buffer& buffer, std::uint32_t word) {
  memory_barrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT);
  vkCmdFillBuffer(commands, buffer.handle(), 0, VK_WHOLE_SIZE, word);
  memory_barrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT);
}

void finish_compute(VkCommandBuffer commands) {
  memory_barrier(commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT,
                 VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT |
                     VK_PIPELINE_STAGE_TRANSFER_BIT);
}

Rect Rect::united(const Rect& other) const {
  if (empty() || other.empty()) return empty() ? other : *this;
  return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
          std::max(bottom, other.bottom)};
}

Rect Rect::divided(int denominator) const {
  const Extent end = Extent{right, bottom}.divided(denominator);
  return {left / denominator, top / denominator, end.width, end.height};
}

void blit(VkCommandBuffer commands, const BlitEnd& from, const BlitEnd& to) {
  const std::uint32_t shared = std::min(layer_count(from.image.spec), layer_count(to.image.spec));
  const auto layers = [&](const BlitEnd& end) {
    return VkImageSubresourceLayers{VK_IMAGE_ASPECT_COLOR_BIT,
                                    static_cast<std::uint32_t>(end.mip_level), 0, shared};
  };
  const VkImageBlit region{
      layers(from),
      {{from.rect.left, from.rect.top, 0}, {from.rect.right, from.rect.bottom, 1}},
      layers(to),
      {{to.rect.left, to.rect.top, 0}, {to.rect.right, to.rect.bottom, 1}}};
  vkCmdBlitImage(commands, from.image.image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, to.image.image,
                 VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &region, VK_FILTER_LINEAR);
}

void begin_rendering(VkCommandBuffer commands, std::span<const Attachment> attachments, Extent size,
                     const Rect& scissor) {
  std::array<VkRenderingAttachmentInfo, 4> colours{};
  VkRenderingAttachmentInfo depth{};
  VkRenderingInfo info{.sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
                       .renderArea = {{}, to_vulkan(size)},
                       .layerCount = 1,
                       .viewMask = (1U << attachments.front().image.spec.views) - 1,
                       .pColorAttachments = colours.data()};
  for (const auto& [image, load, clear] : attachments) {
    const VkRenderingAttachmentInfo attachment{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = image.view,
        .imageLayout = access_for(Use::kAttachment, image.spec.format).layout,
        .loadOp = load,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
        .clearValue = clear};
    if (is_depth(image.spec.format)) {
      depth = attachment;
      info.pDepthAttachment = &depth;
    } else {
      colours.at(info.colorAttachmentCount++) = attachment;
    }
  }
  vkCmdBeginRendering(commands, &info);

  const VkViewport viewport{0, 0, static_cast<float>(size.width), static_cast<float>(size.height),
                            0, 1};
  const VkRect2D window{{scissor.left, scissor.top},
                        to_vulkan({scissor.right - scissor.left, scissor.bottom - scissor.top})};
  vkCmdSetViewport(commands, 0, 1, &viewport);
  vkCmdSetScissor(commands, 0, 1, &window);
}

void clear_depth(VkCommandBuffer commands, Extent size) {
  const VkClearAttachment depth{.aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT};
  const VkClearRect all{{{}, to_vulkan(size)}, 0, 1};
  vkCmdClearAttachments(commands, 1, &depth, 1, &all);
}

}  // namespace limn::gpu
