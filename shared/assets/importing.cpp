#include "shared/assets/importing.h"

#include <algorithm>
#include <cmath>

namespace limn::assets {

void check_triangle_count(std::size_t count) {
  if (count > kMaxTriangles) fail("it has more than the limit of {} triangles", kMaxTriangles);
}

void check_vertex_count(std::size_t count) {
  if (count > kMaxVertices) fail("it has more than the limit of {} vertices", kMaxVertices);
}

void warn_once(Imported& imported, const std::string& warning) {
  if (std::ranges::count(imported.warnings, warning) == 0) imported.warnings.push_back(warning);
}

void add_part(Imported& imported, Part part, const glm::mat4& world) {
  part.mesh.transform(world);
  for (const Vertex& vertex : part.mesh.vertices) {
    if (!glm::all(glm::lessThan(glm::abs(vertex.position), glm::vec3(1e12F)))) {
      fail("it is damaged: a position is not a usable number");
    }
    if (part.mesh.indices.empty()) imported.bounds.add(vertex.position);
  }
  if (part.mesh.indices.empty()) warn_once(imported, "points and lines are left out");
  imported.bounds.add(part.mesh.bounds());
  imported.model.add(part.mesh, part.material);
}

double fraction(std::size_t done, std::size_t total) {
  return done < total ? static_cast<double>(done) / static_cast<double>(total) : 1;
}

}  // namespace limn::assets
