#pragma once

#include <functional>

#include "shared/assets/mesh.h"

namespace limn::assets {

/// The closed surface on which a signed distance is 0, with a vertex in each cell that it crosses
/// (Gibson's surface nets). `bounds` must leave a cell's room around it.
Mesh isosurface(const std::function<float(glm::vec3)>& distance, const Box& bounds, float cell_m);

}  // namespace limn::assets
