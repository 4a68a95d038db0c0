#pragma once

#include <span>

#include "shared/assets/mesh.h"

namespace limn::assets::interchange {

/// Cuts a polygon of n of the mesh's vertices, which may be concave, into n - 2 triangles.
void add_polygon(Mesh& mesh, std::span<const std::uint32_t> corners);

}  // namespace limn::assets::interchange
