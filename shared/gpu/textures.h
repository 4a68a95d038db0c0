#pragma once

#include "shared/gpu/resources.h"

namespace limn::gpu {

/// An image to be sampled, with every mip level.
ImageSpec texture_spec(VkFormat format, Extent size, int views = 0);

/// Replaces a texture's pixels, in all of its views, and leaves it ready to be sampled.
void fill_texture(VkCommandBuffer commands, const Buffer& pixels, const ImageRef& texture);

}  // namespace limn::gpu
