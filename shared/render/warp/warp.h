#pragma once

#include "shared/base/space.h"
#include "shared/render/filters/push_pull.h"

namespace limn::render {

/// Shows one colour-and-depth image as it would be seen from elsewhere (Lochmann et al. 2014): its
/// pixels are splatted for a guess at the backward flow, an iteration makes that exact, and what
/// was hidden is filled from the background.
class Warp {
 public:
  /// Where a picture is seen from, and how much of its image it takes.
  struct Shot {
    std::array<Eye, 2> eyes;
    Extent size;
  };

  /// `format` is that of the old picture, and of the new.
  Warp(const PassContext& context, Extent most, VkFormat format);

  /// The old picture and its surface words, for the caller to fill and leave ready to be sampled.
  gpu::ImageRef colour() const { return colour_.ref(); }
  gpu::ImageRef surfaces() const { return surfaces_.ref(); }

  /// Leaves `output` in the layout of an attachment.
  void draw(const gpu::Slot& slot, const Shot& from, const Shot& to, const gpu::ImageRef& output);

  /// Afterwards: each new pixel's colour and surface word (shaders/warp/warp_fill.glsl).
  gpu::ImageRef warped() const { return warped_.ref(); }

 private:
  struct PerFrame {
    gpu::Buffer globals;
    DescriptorSet buffers;
  };

  PassContext context_;
  gpu::Image colour_;
  gpu::Image surfaces_;
  gpu::Buffer splats_;
  gpu::Image splat_image_;
  gpu::Image guess_;
  gpu::Image warped_;
  PushPull pyramid_;
  std::vector<PerFrame> frames_;
  DescriptorSet old_inputs_;
  DescriptorSet splat_inputs_;
  DescriptorSet warped_inputs_;
  VkPipeline splat_;
  VkPipeline dilate_;
  VkPipeline gather_;
  VkPipeline present_;
};

}  // namespace limn::render
