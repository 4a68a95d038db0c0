#pragma once

#include "shared/gpu/resources.h"

namespace limn::gpu {

/// Some of the triangles in a pair of vertex and index buffers.
struct IndexRange {
  std::uint32_t first = 0;
  std::uint32_t count = 0;
  std::int32_t first_vertex = 0;

  std::uint32_t end() const { return first + count; }
};

void bind_mesh(VkCommandBuffer commands, const Buffer& vertices, const Buffer& indices);

/// For `Device::view_workaround`, the bound indices must start with 0, 0, 0, and the vertex shader
/// must put vertex 0 where it is never clipped.
void draw_in_all_views(const Device& device, VkCommandBuffer commands, const IndexRange& range,
                       std::uint32_t first_instance, std::uint32_t instance_count);

}  // namespace limn::gpu
