#pragma once

#include "shared/assets/import.h"

/// What the readers of all formats have in common.
namespace limn::assets {

constexpr std::size_t kMaxVertices = 3 * kMaxTriangles;

void check_triangle_count(std::size_t count);
void check_vertex_count(std::size_t count);

void warn_once(Imported& imported, const std::string& warning);

/// Adds a part at its place in the scene. One without triangles adds only to the bounds.
void add_part(Imported& imported, Part part, const glm::mat4& world);

double fraction(std::size_t done, std::size_t total);

}  // namespace limn::assets
