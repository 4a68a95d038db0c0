#include "shared/render/filters/pass_context.h"

namespace limn::embedded {
Files shaders();
}

namespace limn::render {

PassLibrary::PassLibrary(const gpu::Device& on)
    : device(on), bindings(on), pipelines(on, bindings.layout(), embedded::shaders()) {}

gpu::Image PassContext::image(VkFormat format, Extent size, VkImageUsageFlags also) const {
  return {device,
          {format, size, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT | also,
           views}};
}

VkPipeline PassContext::pipeline(const std::string& shader, VkFormat format,
                                 const std::vector<int>& constants) const {
  return pipelines.get(
      {"filter", shader, constants, {{format, gpu::Write::kAll}}, gpu::Depth::kNone, views});
}

DescriptorSet PassContext::texels(std::initializer_list<gpu::ImageRef> images) const {
  std::vector<SampledImage> inputs;
  for (const gpu::ImageRef& image : images) inputs.push_back({image.view, Sampler::kTexel});
  return bindings.make_set(inputs);
}

glm::ivec4 layout_of(Extent size, int scale) {
  return {size.divided(scale).width - 1, size.divided(scale).height - 1, scale, 0};
}

void cover_view(VkCommandBuffer commands, VkPipeline pipeline) {
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
  vkCmdSetCullMode(commands, VK_CULL_MODE_NONE);
  vkCmdDraw(commands, 6, 1, 0, 0);
}

void fill_image(VkCommandBuffer commands, VkPipeline pipeline, const gpu::ImageRef& target,
                Extent size, gpu::Use next) {
  const gpu::Attachment attachment{target};
  gpu::transition(commands, target, gpu::Use::kNone, gpu::Use::kAttachment);
  gpu::begin_rendering(commands, {&attachment, 1}, size, gpu::Rect::of(size));
  cover_view(commands, pipeline);
  vkCmdEndRendering(commands);
  if (next != gpu::Use::kAttachment) gpu::transition(commands, target, gpu::Use::kAttachment, next);
}

}  // namespace limn::render
