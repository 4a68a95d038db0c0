#pragma once

#include "shared/gpu/pipeline.h"
#include "shared/render/filters/bindings.h"

namespace limn::render {

/// What every pass is made with.
struct PassContext {
  const gpu::Device& device;
  Bindings& bindings;
  gpu::Pipelines& pipelines;
  int views;

  /// An image for each view, to be drawn into and then sampled.
  gpu::Image image(VkFormat format, Extent size, VkImageUsageFlags also = 0) const;
  /// Of a shader that covers the view.
  VkPipeline pipeline(const std::string& shader, VkFormat format,
                      const std::vector<int>& constants = {}) const;
  /// For images that are read texel by texel.
  DescriptorSet texels(std::initializer_list<gpu::ImageRef> images) const;
};

/// The layout and the pipelines that passes share.
struct PassLibrary {
  explicit PassLibrary(const gpu::Device& on);

  PassContext context(int views) { return {device, bindings, pipelines, views}; }

  const gpu::Device& device;
  Bindings bindings;
  gpu::Pipelines pipelines;
};

/// How a filter's constants describe an image with pixels `scale` times as wide as those of `size`.
glm::ivec4 layout_of(Extent size, int scale = 1);

/// Covers the view with a pipeline, inside a pass. Its images and constants must be bound.
void cover_view(VkCommandBuffer commands, VkPipeline pipeline);

/// The same as a pass of its own, which replaces the top left `size` of an image.
void fill_image(VkCommandBuffer commands, VkPipeline pipeline, const gpu::ImageRef& target,
                Extent size, gpu::Use next = gpu::Use::kSampled);

}  // namespace limn::render
