#pragma once

#include <optional>
#include <string>

#include "limn/v1/exercise.pb.h"
#include "shared/base/space.h"

/// Changes to a scanned home. Points are in the home's space.
namespace limn::app {

/// Its viewpoints and places stay on the same points of the scan.
void set_unit(v1::Scan& scan, float metres_per_unit);
/// Its places stay on the same points. What was the floor no longer is, so the first viewpoint goes
/// to `start`, and the others come to its level.
void set_up_axis(v1::Scan& scan, v1::Scan::Up up, const v1::Viewpoint& start);
/// Under one viewpoint, and all others on its storey.
void set_floor(v1::Scan& scan, int viewpoint, float height_m);

/// Each of these two takes a name that is free.
void copy_viewpoint(v1::Scan& scan, int viewpoint, const std::string& name);
void add_place(v1::Scene& scene, v1::Place::Kind kind, const std::string& name, glm::vec3 point);

void put_on(v1::Viewpoint& viewpoint, glm::vec3 point);
void turn_toward(v1::Viewpoint& viewpoint, glm::vec3 point);

/// The smallest place that holds the point.
std::optional<int> place_at(const v1::Scan& scan, glm::vec3 point);

}  // namespace limn::app
