#pragma once

#include "shared/scan/placement.h"

namespace limn::scan {

/// Where to put a patient: on free floor, with room for a table ahead and something to look at
/// beyond it. A scan with no such place is faced from where most of it shows. One frame of a depth
/// camera has holes from anywhere but `camera`, so that is taken if it is given.
v1::Viewpoint choose_viewpoint(Sample home, std::optional<glm::vec3> camera = std::nullopt);

}  // namespace limn::scan
