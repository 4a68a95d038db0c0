#pragma once

#include "shared/render/filters/pass_context.h"
#include "shared/render/overlay/caption_texture.h"
#include "shared/render/scene/figures.h"

namespace limn::render {

/// What follows the styled picture: faded hands, marks, the caption and a veil over it, and the
/// depth of it all for a compositor. Solid hands are drawn with the scene, from the same figures.
class OverlayPass {
 public:
  /// `format` is the output's.
  OverlayPass(const PassContext& context, VkFormat format, VkFormat depth_format);

  /// A geometry pass's surface words are the first of these.
  DescriptorSet inputs_for(const gpu::ImageRef& surfaces) const;

  /// Outside any pass.
  void prepare(const gpu::Slot& slot, const model::Overlay& overlay);
  const Figures& figures() const { return figures_; }

  /// Both come after the chain, which leaves the surface words ready to be sampled.
  void draw(VkCommandBuffer commands, const DescriptorSet& inputs, const gpu::ImageRef& output,
            Extent size) const;
  void draw_depth(VkCommandBuffer commands, const DescriptorSet& inputs, const gpu::ImageRef& depth,
                  Extent size) const;

 private:
  void draw_figures(VkCommandBuffer commands, const DescriptorSet& inputs, VkPipeline pipeline,
                    const gpu::IndexRange& range) const;

  const gpu::Device& device_;
  const Bindings& bindings_;
  Figures figures_;
  CaptionTexture caption_;
  float veil_ = 0;
  VkPipeline see_through_pipeline_ = nullptr;
  VkPipeline caption_pipeline_ = nullptr;
  VkPipeline veil_pipeline_ = nullptr;
  VkPipeline scene_depth_pipeline_ = nullptr;
  VkPipeline caption_depth_pipeline_ = nullptr;
};

}  // namespace limn::render
