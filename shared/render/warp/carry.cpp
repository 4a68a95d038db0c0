#include "shared/render/warp/carry.h"

#include <algorithm>

namespace limn::render {
namespace {

/// In full-resolution pixels. The outer part of a halo is too faint to be worth the background
/// that would move with it.
float reach_of(const shader::Look& look) {
  return std::max({look.line_reach[shader::kSoftLine], look.line_reach[shader::kCrispLine],
                   look.line_reach[shader::kStroke], look.line_reach[shader::kHalo] * 2 / 3});
}

}  // namespace

Carry::Carry(const Kit& kit, Extent most)
    : bindings_(kit.bindings),
      pipeline_(kit.pipeline("carry", kWords)),
      rows_(kit.image(kWords, most)),
      rows_input_(kit.texels({rows_.ref()})) {}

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
    const int reach =
        std::min(static_cast<int>(reach_of(globals.looks[tag]) / step + 1), shader::kMaxLineReach);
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
