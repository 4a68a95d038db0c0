#pragma once

#include "shared/render/filters/pass_context.h"

namespace limn::render {

/// Fills holes from ever coarser copies of an image (Gortler et al. 1996). The shaders
/// `NAME_push` and `NAME_pull` say what a pixel's two words mean. The last step, to full
/// resolution, is left to the pass that uses the result.
class PushPull {
 public:
  PushPull(const PassContext& context, const std::string& name, Extent most, int levels);

  /// `base` has the image as its first input. Afterwards `filled` is ready to be sampled.
  void run(VkCommandBuffer commands, const DescriptorSet& base, Extent size) const;

  /// At half resolution.
  gpu::ImageRef filled() const { return pulled_.front().image.ref(); }
  /// For a shader that pulls into the level whose pixels are `scale` wide.
  static shader::FilterConstants pulling(Extent size, int scale = 1);

 private:
  struct Level {
    gpu::Image image;
    /// For the pass that reads it next, or that writes a pulled one.
    DescriptorSet inputs;
  };

  const Bindings& bindings_;
  VkPipeline push_;
  VkPipeline pull_;
  /// Both start at half resolution. The coarsest level needs no pulling.
  std::vector<Level> pushed_;
  std::vector<Level> pulled_;
};

}  // namespace limn::render
