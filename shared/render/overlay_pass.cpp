#include "shared/render/overlay_pass.h"

#include "shared/render/vertex_layout.h"

namespace limn::render {

OverlayPass::OverlayPass(const gpu::Device& device, const Bindings& bindings,
                         gpu::Pipelines& pipelines, const gpu::ImageRef& surfaces, VkFormat format)
    : device_(device),
      bindings_(bindings),
      figures_(device),
      caption_(device),
      inputs_(bindings.make_set(std::array{SampledImage{surfaces.view, Sampler::kTexel},
                                           SampledImage{caption_.view(), Sampler::kClamp}})) {
  const int views = surfaces.spec.views;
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
  scene_depth_pipeline_ =
      pipelines.get({"filter", "depth", {}, {}, gpu::Depth::kTestAndWrite, views});
  caption_depth_pipeline_ =
      pipelines.get({"overlay", "", {}, {}, gpu::Depth::kTestAndWrite, views, &mesh_layout()});
}

void OverlayPass::prepare(const gpu::Slot& slot, const model::Overlay& overlay) {
  caption_.update(slot, overlay.caption.text);
  figures_.update(slot, overlay, caption_.panel_m());
}

void OverlayPass::draw(VkCommandBuffer commands, const gpu::ImageRef& output, Extent size) const {
  if (figures_.see_through().count + figures_.caption().count == 0) return;
  gpu::transition(commands, output, gpu::Use::kAttachment, gpu::Use::kAttachment);
  const gpu::Attachment target{output, VK_ATTACHMENT_LOAD_OP_LOAD};
  gpu::begin_rendering(commands, {&target, 1}, size, gpu::Rect::of(size));
  draw_figures(commands, caption_pipeline_, figures_.caption());
  draw_figures(commands, see_through_pipeline_, figures_.see_through());
  vkCmdEndRendering(commands);
}

void OverlayPass::draw_depth(VkCommandBuffer commands, const gpu::ImageRef& depth,
                             Extent size) const {
  gpu::transition(commands, depth, gpu::Use::kNone, gpu::Use::kAttachment);
  const gpu::Attachment target{depth, VK_ATTACHMENT_LOAD_OP_CLEAR};
  gpu::begin_rendering(commands, {&target, 1}, size, gpu::Rect::of(size));
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, scene_depth_pipeline_);
  vkCmdSetCullMode(commands, VK_CULL_MODE_NONE);
  bindings_.bind(commands, inputs_, shader::FilterConstants{});
  vkCmdDraw(commands, 6, 1, 0, 0);
  draw_figures(commands, caption_depth_pipeline_, figures_.caption());
  vkCmdEndRendering(commands);
}

void OverlayPass::draw_figures(VkCommandBuffer commands, VkPipeline pipeline,
                               const gpu::IndexRange& range) const {
  if (range.count == 0) return;
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
  vkCmdSetCullMode(commands, VK_CULL_MODE_BACK_BIT);
  bindings_.bind(commands, inputs_,
                 shader::CaptionConstants{caption_.panel_m(), CaptionTexture::kPageM});
  figures_.bind(commands);
  gpu::draw_in_all_views(device_, commands, range, 0, 1);
}

}  // namespace limn::render
