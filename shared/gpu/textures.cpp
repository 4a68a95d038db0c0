#include "shared/gpu/textures.h"

#include <algorithm>
#include <bit>

namespace limn::gpu {

ImageSpec texture_spec(VkFormat format, Extent size, int views) {
  return {
      .format = format,
      .size = size,
      .usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT |
               VK_IMAGE_USAGE_TRANSFER_DST_BIT,
      .views = views,
      .mip_levels = static_cast<int>(std::bit_width<unsigned>(std::max(size.width, size.height)))};
}

void fill_texture(VkCommandBuffer commands, const Buffer& pixels, const ImageRef& texture) {
  const Extent size = texture.spec.size;
  const auto level = [&](int index) {
    return BlitEnd{texture,
                   Rect::of({std::max(size.width >> index, 1), std::max(size.height >> index, 1)}),
                   index};
  };
  const VkBufferImageCopy all{
      .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0,
                           static_cast<std::uint32_t>(std::max(texture.spec.views, 1))},
      .imageExtent = {static_cast<std::uint32_t>(size.width),
                      static_cast<std::uint32_t>(size.height), 1}};
  transition(commands, texture, Use::kNone, Use::kCopyTarget);
  vkCmdCopyBufferToImage(commands, pixels.handle(), texture.image,
                         VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &all);
  for (int index = 0; index < texture.spec.mip_levels; ++index) {
    if (index > 0) blit(commands, level(index - 1), level(index));
    transition(commands, texture, Use::kCopyTarget, Use::kCopySource, index);
  }
  transition(commands, texture, Use::kCopySource, Use::kSampled);
}

}  // namespace limn::gpu
