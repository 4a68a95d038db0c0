#include "shared/render/scene/vertex_layout.h"

#include <cstddef>

#include "shared/render/scene/draw_list.h"

namespace limn::render {

const gpu::VertexLayout& mesh_layout() {
  using assets::Vertex;
  constexpr VkFormat kVec3 = VK_FORMAT_R32G32B32_SFLOAT;
  static const gpu::VertexLayout layout{
      {{0, sizeof(Vertex), VK_VERTEX_INPUT_RATE_VERTEX}},
      {{0, 0, kVec3, offsetof(Vertex, position)},
       {1, 0, kVec3, offsetof(Vertex, normal)},
       {2, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(Vertex, uv)},
       {3, 0, VK_FORMAT_R8G8B8A8_UNORM, offsetof(Vertex, colour)}}};
  return layout;
}

const gpu::VertexLayout& instanced_layout() {
  static const gpu::VertexLayout layout = [] {
    constexpr VkFormat kVec4 = VK_FORMAT_R32G32B32A32_SFLOAT;
    gpu::VertexLayout both = mesh_layout();
    both.bindings.push_back({1, sizeof(Instance), VK_VERTEX_INPUT_RATE_INSTANCE});
    both.attributes.insert(both.attributes.end(),
                           {{4, 1, kVec4, 0},
                            {5, 1, kVec4, sizeof(glm::vec4)},
                            {6, 1, kVec4, 2 * sizeof(glm::vec4)},
                            {7, 1, kVec4, offsetof(Instance, tint_and_glow)},
                            {8, 1, VK_FORMAT_R32_UINT, offsetof(Instance, id)}});
    return both;
  }();
  return layout;
}

const gpu::VertexLayout& surface_layout(bool has_second_uvs) {
  const auto with_uvs_at = [](std::uint32_t binding, std::uint32_t offset) {
    gpu::VertexLayout all = instanced_layout();
    if (binding == kSecondUvBinding)
      all.bindings.push_back({binding, sizeof(glm::vec2), VK_VERTEX_INPUT_RATE_VERTEX});
    all.attributes.push_back({9, binding, VK_FORMAT_R32G32_SFLOAT, offset});
    return all;
  };
  static const gpu::VertexLayout with_one = with_uvs_at(0, offsetof(assets::Vertex, uv));
  static const gpu::VertexLayout with_two = with_uvs_at(kSecondUvBinding, 0);
  return has_second_uvs ? with_two : with_one;
}

}  // namespace limn::render
