#include "shared/gpu/graph_images.h"

#include <algorithm>

namespace limn::gpu {

GraphImages::GraphImages(const Device& device, const FrameGraph& graph)
    : uses_(graph.images().size(), Use::kNone) {
  std::vector<VkMemoryRequirements> needs;
  std::uint32_t suits_all = ~0U;
  for (const ImageSpec& spec : graph.images()) {
    suits_all &= needs.emplace_back(memory_needs(device, spec)).memoryTypeBits;
  }
  const FrameGraph::MemoryPlan plan = graph.plan_memory(needs);
  bytes_ = plan.size;
  memory_ = device.allocate({plan.size, 0, suits_all}, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
  for (std::size_t i = 0; i < needs.size(); ++i) {
    images_.emplace_back(device, graph.images()[i], memory_.get(), plan.offsets[i]);
  }
}

void GraphImages::begin_frame() { std::ranges::fill(uses_, Use::kNone); }

void GraphImages::prepare(VkCommandBuffer commands, ImageId image, Use use) {
  Use& last = uses_[number(image)];
  if (last != use || use == Use::kAttachment) transition(commands, (*this)[image], last, use);
  last = use;
}

}  // namespace limn::gpu
