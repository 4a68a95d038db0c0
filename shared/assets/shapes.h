#pragma once

#include "limn/v1/exercise.pb.h"
#include "shared/assets/model.h"

namespace limn::assets {

/// Fills a box of `size_m` that stands on the origin.
Model build_shape(const v1::Shape& shape, glm::vec3 size_m);

/// Of radius 1, around the origin.
Mesh unit_sphere();
/// Of radius 1, open at both ends, from the origin to 1 along Y.
Mesh unit_tube();

}  // namespace limn::assets
