#pragma once

#include "shared/gpu/pipeline.h"
#include "shared/render/bindings.h"
#include "shared/render/caption_texture.h"
#include "shared/render/figures.h"

namespace limn::render {

/// What follows the styled picture: faded hands, marks and the caption over it, and the depth of it
/// all for a compositor. Solid hands are drawn with the scene, from the same figures.
class OverlayPass {
 public:
  /// `surfaces` are the geometry pass's words, and `format` is the output's.
  OverlayPass(const gpu::Device& device, const Bindings& bindings, gpu::Pipelines& pipelines,
              const gpu::ImageRef& surfaces, VkFormat format);

  /// Outside any pass.
  void prepare(const gpu::Slot& slot, const model::Overlay& overlay);
  const Figures& figures() const { return figures_; }

  /// Both come after the chain, which leaves the surface words ready to be sampled.
  void draw(VkCommandBuffer commands, const gpu::ImageRef& output, Extent size) const;
  void draw_depth(VkCommandBuffer commands, const gpu::ImageRef& depth, Extent size) const;

 private:
  void draw_figures(VkCommandBuffer commands, VkPipeline pipeline,
                    const gpu::IndexRange& range) const;

  const gpu::Device& device_;
  const Bindings& bindings_;
  Figures figures_;
  CaptionTexture caption_;
  DescriptorSet inputs_;
  VkPipeline see_through_pipeline_ = nullptr;
  VkPipeline caption_pipeline_ = nullptr;
  VkPipeline scene_depth_pipeline_ = nullptr;
  VkPipeline caption_depth_pipeline_ = nullptr;
};

}  // namespace limn::render
