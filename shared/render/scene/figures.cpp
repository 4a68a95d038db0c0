#include "shared/render/scene/figures.h"

#include <algorithm>

#include <glm/ext/matrix_transform.hpp>

#include "shared/assets/hand_mesh.h"
#include "shared/assets/shapes.h"

namespace limn::render {
namespace {

using assets::HandMesh;
using assets::Mesh;
using assets::Vertex;
using model::Overlay;
using Shape = model::Mark::Shape;

template <typename Element>
std::span<const Element> at_most(std::size_t count, const std::vector<Element>& elements) {
  return std::span(elements).first(std::min(elements.size(), count));
}

}  // namespace

Figures::Figures(const gpu::Device& device)
    : shapes_{assets::build_mark(Shape::kBead), assets::build_mark(Shape::kRing),
              assets::build_mark(Shape::kArrow)},
      square_(assets::grid_mesh(1, 1, [](int u, int v) {
        const glm::vec2 corner(2 * u - 1, 2 * v - 1);
        return Vertex{{corner / 2.0F, 0}, -kAhead, corner};
      })) {
  const Mesh& largest = shapes_[number(Shape::kRing)];
  const auto room = [](std::size_t hand, std::size_t mark) {
    return Overlay::kMaxHands * hand + (Overlay::kMaxMarks + 1) * mark;
  };
  const HandMesh& hand = HandMesh::get();
  for (int slot = 0; slot < gpu::kFramesInFlight; ++slot) {
    vertices_.emplace_back(device,
                           room(hand.vertex_count(), largest.vertices.size()) * sizeof(Vertex),
                           VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, gpu::Buffer::Home::kUpload);
    indices_.emplace_back(
        device,
        room(hand.indices(Side::kLeft).size(), largest.indices.size()) * sizeof(std::uint32_t),
        VK_BUFFER_USAGE_INDEX_BUFFER_BIT, gpu::Buffer::Home::kUpload);
  }
}

void Figures::update(const gpu::Slot& slot, const Overlay& overlay, glm::vec2 panel) {
  slot_ = slot.index;
  vertices_used_ = 0;
  gpu::IndexRange opening;  // As `gpu::draw_in_all_views` needs.
  add(1, std::array{0U, 0U, 0U}, opening).front() = {};

  solid_hands_ = {opening.end()};
  for (const model::HandFigure& hand : at_most(Overlay::kMaxHands, overlay.hands)) {
    if (hand.opacity >= 1) add(hand, solid_hands_);
  }
  see_through_ = {solid_hands_.end()};
  for (const auto& [shape, pose, size_m, colour] : at_most(Overlay::kMaxMarks, overlay.marks))
    add(shapes_[number(shape)], glm::scale(pose.matrix(), glm::vec3(size_m)), colour, see_through_);
  for (const model::HandFigure& hand : at_most(Overlay::kMaxHands, overlay.hands)) {
    if (hand.opacity < 1) add(hand, see_through_);
  }
  caption_ = {see_through_.end()};
  if (overlay.caption.opacity > 0) {
    add(square_, glm::scale(overlay.caption.pose.matrix(), {panel, 1}),
        glm::vec4(overlay.caption.opacity), caption_);
  }
}

void Figures::bind(VkCommandBuffer commands) const {
  gpu::bind_mesh(commands, vertices_[slot_], indices_[slot_]);
}

std::span<Vertex> Figures::add(std::size_t vertex_count, std::span<const std::uint32_t> indices,
                               gpu::IndexRange& to) {
  const std::uint32_t first = vertices_used_;
  std::ranges::transform(indices, indices_[slot_].mapped<std::uint32_t>().begin() + to.end(),
                         [first](std::uint32_t index) { return first + index; });
  to.count += static_cast<std::uint32_t>(indices.size());
  vertices_used_ += static_cast<std::uint32_t>(vertex_count);
  return vertices_[slot_].mapped<Vertex>().subspan(first, vertex_count);
}

void Figures::add(const model::HandFigure& hand, gpu::IndexRange& to) {
  const HandMesh& mesh = HandMesh::get();
  mesh.pose(hand.side, hand.skeleton, assets::to_rgba(hand.colour, hand.opacity),
            add(mesh.vertex_count(), mesh.indices(hand.side), to));
}

void Figures::add(const Mesh& mesh, const glm::mat4& placement, glm::vec4 colour,
                  gpu::IndexRange& to) {
  const assets::Rgba packed = assets::to_rgba(colour, colour.a);
  std::ranges::transform(mesh.vertices, add(mesh.vertices.size(), mesh.indices, to).begin(),
                         [&](const Vertex& vertex) {
                           return Vertex{placement * glm::vec4(vertex.position, 1),
                                         placement * glm::vec4(vertex.normal, 0), vertex.uv,
                                         packed};
                         });
}

}  // namespace limn::render
