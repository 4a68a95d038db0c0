#pragma once

#include "shared/render/filters/pass_context.h"

namespace limn::render {

/// Widens each surface in an image of surface words by the reach of its layer's lines, and by a
/// pixel for antialiasing. Those are drawn over what lies behind it, but must move with it.
class Carry {
 public:
  Carry(const PassContext& context, Extent most);

  /// `surfaces` has the words as its first input, and `part` of them is stretched to `size`.
  void run(VkCommandBuffer commands, const DescriptorSet& surfaces, const gpu::Rect& part,
           const shader::Globals& globals, const gpu::ImageRef& target, Extent size,
           gpu::Use next) const;

 private:
  const Bindings& bindings_;
  VkPipeline pipeline_;
  gpu::Image rows_;
  DescriptorSet rows_input_;
};

}  // namespace limn::render
