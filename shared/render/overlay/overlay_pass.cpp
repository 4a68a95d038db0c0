#include "shared/render/overlay/overlay_pass.h"

#include "shaders/overlay/interface.h"
#include "shared/render/scene/vertex_layout.h"

namespace limn::render {

OverlayPass::OverlayPass(const PassContext& context, VkFormat format, VkFormat depth_format)
    : device_(context.device), bindings_(context.bindings), figures_(device_), caption_(device_) {
  gpu::Pipelines& pipelines = context.pipelines;
  const int views = context.views;
  const auto blending = [&](bool is_caption) {
    return pipelines.get({"overlay",
                          "overlay",
                          {is_caption, gpu::is_srgb(format)},
                          {{format, gpu::Write::kOverWithAlpha}},
                          gpu::Depth::kNone,
                          views,
                          &mesh_layout()});
  };
  see_through_pipeline_ = blending(false);
  caption_pipeline_ = blending(true);
  veil_pipeline_ = pipelines.get(
      {"filter", "veil", {}, {{format, gpu::Write::kOverWithAlpha}}, gpu::Depth::kNone, views});
  scene_depth_pipeline_ = pipelines.get(
      {"filter", "depth", {}, {}, gpu::Depth::kTestAndWrite, views, nullptr, depth_format});
  caption_depth_pipeline_ = pipelines.get(
      {"overlay", "", {}, {}, gpu::Depth::kTestAndWrite, views, &mesh_layout(), depth_format});
}

DescriptorSet OverlayPass::inputs_for(const gpu::ImageRef& surfaces) const {
  return bindings_.make_set(std::array{SampledImage{surfaces.view, Sampler::kTexel},
                                       SampledImage{caption_.view(), Sampler::kClamp}});
}

void OverlayPass::prepare(const gpu::Slot& slot, const model::Overlay& overlay) {
  caption_.update(slot, overlay.caption.text);
  figures_.update(slot, overlay, caption_.panel_m());
  veil_ = overlay.veil;
}

void OverlayPass::draw(VkCommandBuffer commands, const DescriptorSet& inputs,
                       const gpu::ImageRef& output, Extent size) const {
  if (figures_.see_through().count + figures_.caption().count == 0 && veil_ == 0) return;
  gpu::transition(commands, output, gpu::Use::kAttachment, gpu::Use::kAttachment);
  const gpu::Attachment target{output, VK_ATTACHMENT_LOAD_OP_LOAD};
  gpu::begin_rendering(commands, {&target, 1}, size, gpu::Rect::of(size));
  draw_figures(commands, inputs, caption_pipeline_, figures_.caption());
  draw_figures(commands, inputs, see_through_pipeline_, figures_.see_through());
  if (veil_ > 0) {
    bindings_.bind(commands, inputs, veil_);
    cover_view(commands, veil_pipeline_);
  }
  vkCmdEndRendering(commands);
}

void OverlayPass::draw_depth(VkCommandBuffer commands, const DescriptorSet& inputs,
                             const gpu::ImageRef& depth, Extent size) const {
  gpu::transition(commands, depth, gpu::Use::kNone, gpu::Use::kAttachment);
  const gpu::Attachment target{depth, VK_ATTACHMENT_LOAD_OP_CLEAR};
  gpu::begin_rendering(commands, {&target, 1}, size, gpu::Rect::of(size));
  bindings_.bind(commands, inputs, shader::FilterConstants{});
  cover_view(commands, scene_depth_pipeline_);
  draw_figures(commands, inputs, caption_depth_pipeline_, figures_.caption());
  vkCmdEndRendering(commands);
}

void OverlayPass::draw_figures(VkCommandBuffer commands, const DescriptorSet& inputs,
                               VkPipeline pipeline, const gpu::IndexRange& range) const {
  if (range.count == 0) return;
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
  vkCmdSetCullMode(commands, VK_CULL_MODE_BACK_BIT);
  bindings_.bind(commands, inputs,
                 shader::CaptionConstants{caption_.panel_m(), CaptionTexture::kPageM});
  figures_.bind(commands);
  gpu::draw_in_all_views(device_, commands, range, 0, 1);
}

}  // namespace limn::render
