#include "shared/render/filters/push_pull.h"

namespace limn::render {

PushPull::PushPull(const PassContext& context, const std::string& name, Extent most, int levels)
    : bindings_(context.bindings),
      push_(context.pipeline(name + "_push", kWordPairs)),
      pull_(context.pipeline(name + "_pull", kWordPairs)) {
  for (int level = 0; level < levels; ++level) {
    const Extent size = most.divided(2 << level);
    pushed_.push_back({context.image(kWordPairs, size)});
    pushed_.back().inputs = context.texels({pushed_.back().image.ref()});
    if (level + 1 < levels) pulled_.push_back({context.image(kWordPairs, size)});
  }
  for (int level = 0; level + 1 < levels; ++level) {
    const Level& coarser = (level + 2 < levels ? pulled_ : pushed_)[level + 1];
    pulled_[level].inputs = context.texels({pushed_[level].image.ref(), coarser.image.ref()});
  }
}

shader::FilterConstants PushPull::pulling(Extent size, int scale) {
  return {layout_of(size, scale), {layout_of(size, scale), layout_of(size, 2 * scale)}};
}

void PushPull::run(VkCommandBuffer commands, const DescriptorSet& base, Extent size) const {
  for (std::size_t level = 0; level < pushed_.size(); ++level) {
    const int scale = 2 << level;
    bindings_.bind(commands, level == 0 ? base : pushed_[level - 1].inputs,
                   shader::FilterConstants{layout_of(size, scale), {layout_of(size, scale / 2)}});
    fill_image(commands, push_, pushed_[level].image.ref(), size.divided(scale));
  }
  for (std::size_t level = pulled_.size(); level-- > 0;) {
    const int scale = 2 << level;
    bindings_.bind(commands, pulled_[level].inputs, pulling(size, scale));
    fill_image(commands, pull_, pulled_[level].image.ref(), size.divided(scale));
  }
}

}  // namespace limn::render
