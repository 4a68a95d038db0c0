#pragma once

#include <vector>

#include "shared/assets/mesh.h"
#include "shared/gpu/frame_ring.h"
#include "shared/gpu/meshes.h"
#include "shared/model/overlay.h"

namespace limn::render {

/// The overlay's triangles in the world's space, made anew for each frame.
class Figures {
 public:
  explicit Figures(const gpu::Device& device);

  /// `panel` is the caption's width and height in metres, whose corners get a uv of -1 and 1.
  void update(const gpu::Slot& slot, const model::Overlay& overlay, glm::vec2 panel);
  /// Takes the place of the scene's meshes.
  void bind(VkCommandBuffer commands) const;

  const gpu::IndexRange& solid_hands() const { return solid_hands_; }
  const gpu::IndexRange& see_through() const { return see_through_; }
  const gpu::IndexRange& caption() const { return caption_; }

 private:
  /// Returns where the vertices go.
  std::span<assets::Vertex> add(std::size_t vertex_count, std::span<const std::uint32_t> indices,
                                gpu::IndexRange& to);
  void add(const model::HandFigure& hand, gpu::IndexRange& to);
  void add(const assets::Mesh& mesh, const glm::mat4& placement, glm::vec4 colour,
           gpu::IndexRange& to);

  /// By Mark::Shape, each of size 1.
  std::array<assets::Mesh, 3> shapes_;
  assets::Mesh square_;
  std::vector<gpu::Buffer> vertices_;
  std::vector<gpu::Buffer> indices_;
  int slot_ = 0;
  std::uint32_t vertices_used_ = 0;
  gpu::IndexRange solid_hands_;
  gpu::IndexRange see_through_;
  gpu::IndexRange caption_;
};

}  // namespace limn::render
