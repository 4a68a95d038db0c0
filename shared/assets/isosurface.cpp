#include "shared/assets/isosurface.h"

#include <map>

namespace limn::assets {
namespace {

using Distance = std::function<float(glm::vec3)>;

Vertex nearest_on_surface(const Distance& distance, glm::vec3 point, float step) {
  Vertex vertex{point};
  for (int round = 0; round < 2; ++round) {
    for (int axis = 0; axis < 3; ++axis) {
      const glm::vec3 along = glm::mat3(step)[axis];
      vertex.normal[axis] = distance(vertex.position + along) - distance(vertex.position - along);
    }
    vertex.normal = glm::normalize(vertex.normal);
    vertex.position -= vertex.normal * distance(vertex.position);
  }
  return vertex;
}

}  // namespace

Mesh isosurface(const Distance& distance, const Box& bounds, float cell_m) {
  const glm::ivec3 count(bounds.size() / cell_m + 2.0F);
  const glm::ivec3 stride(1, count.x, count.x * count.y);
  const auto corner = [&](int index) {
    return bounds.min + glm::vec3(index / stride % count) * cell_m;
  };
  std::vector<bool> inside(stride.z * count.z);
  for (int i = 0; i < std::ssize(inside); ++i) inside[i] = distance(corner(i)) < 0;

  Mesh mesh;
  std::map<int, std::uint32_t> vertex_of_cell;
  const auto vertex = [&](int cell) {
    const auto [entry, is_new] = vertex_of_cell.try_emplace(cell, mesh.vertices.size());
    if (is_new)
      mesh.vertices.push_back(nearest_on_surface(distance, corner(cell) + cell_m / 2, cell_m / 2));
    return entry->second;
  };
  // An edge that leaves the solid gives a quad, between the four cells around it.
  for (int i = 0; i + stride.z < std::ssize(inside); ++i) {
    for (int axis = 0; axis < 3; ++axis) {
      if (inside[i] == inside[i + stride[axis]]) continue;
      const int u = stride[(axis + (inside[i] ? 1 : 2)) % 3];
      const int v = stride[(axis + (inside[i] ? 2 : 1)) % 3];
      for (const int cell : {i - u - v, i - v, i, i - u - v, i, i - u})
        mesh.indices.push_back(vertex(cell));
    }
  }
  return mesh;
}

}  // namespace limn::assets
