#pragma once

#include "limn/v1/exercise.pb.h"
#include "shared/assets/model.h"
#include "shared/model/overlay.h"

namespace limn::assets {

/// Fills a box of `size_m` that stands on the origin.
Model build_shape(const v1::Shape& shape, glm::vec3 size_m);

/// 1 across, around the origin.
Mesh build_mark(model::Mark::Shape shape);

}  // namespace limn::assets
