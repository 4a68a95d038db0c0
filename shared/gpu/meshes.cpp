#include "shared/gpu/meshes.h"

#include <array>

namespace limn::gpu {

void bind_mesh(VkCommandBuffer commands, const Buffer& vertices, const Buffer& indices) {
  VkBuffer buffer = vertices.handle();
  const VkDeviceSize start = 0;
  vkCmdBindVertexBuffers(commands, 0, 1, &buffer, &start);
  vkCmdBindIndexBuffer(commands, indices.handle(), 0, VK_INDEX_TYPE_UINT32);
}

void draw_in_all_views(const Device& device, VkCommandBuffer commands, const IndexRange& range,
                       std::uint32_t first_instance, std::uint32_t instance_count) {
  if (const auto draw_both = device.view_workaround()) {
    const std::array<VkMultiDrawIndexedInfoEXT, 2> draws{
        {{0, 3, 0}, {range.first, range.count, range.first_vertex}}};
    draw_both(commands, draws.size(), draws.data(), instance_count, first_instance, sizeof draws[0],
              nullptr);
  } else {
    vkCmdDrawIndexed(commands, range.count, instance_count, range.first, range.first_vertex,
                     first_instance);
  }
}

}  // namespace limn::gpu
