#include "shared/render/warp/carry.h"

#include <algorithm>

#include "shaders/warp/interface.h"

namespace limn::render {

Carry::Carry(const PassContext& context, Extent most)
    : bindings_(context.bindings),
      pipeline_(context.pipeline("carry", kWords)),
      rows_(context.image(kWords, most)),
      rows_input_(context.texels({rows_.ref()})) {}

void Carry::run(VkCommandBuffer commands, const DescriptorSet& surfaces, const gpu::Rect& part,
                const shader::Globals& globals, const gpu::ImageRef& target, Extent size,
                gpu::Use next) const {
  const glm::vec2 stride = glm::vec2(part.right - part.left, part.bottom - part.top) /
                           glm::vec2(size.width, size.height);
  const float step = std::max(std::round(stride.x), 1.0F);
  shader::CarryConstants constants{.part = {part.left, part.top, stride},
                                   .last = {part.right - 1, part.bottom - 1},
                                   .along = {step, 0}};
  for (std::uint32_t tag = 0; tag <= shader::kNoTag; ++tag) {
    const int reach = std::min(static_cast<int>(globals.looks[tag].spill.pixels / step + 1),
                               shader::kMaxLineReach);
    constants.reaches[static_cast<int>(tag / 4)] |= reach << (8 * (tag % 4));
    constants.reach = std::max(constants.reach, reach);
  }
  bindings_.bind(commands, surfaces, constants);
  fill_image(commands, pipeline_, rows_.ref(), size);

  constants.part = {0, 0, 1, 1};
  constants.last = {size.width - 1, size.height - 1};
  constants.along = {0, 1};
  bindings_.bind(commands, rows_input_, constants);
  fill_image(commands, pipeline_, target, size, next);
}

}  // namespace limn::render
