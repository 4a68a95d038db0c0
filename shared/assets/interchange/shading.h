#pragma once

#include "shared/assets/mesh.h"
#include "shared/base/progress.h"

namespace limn::assets::interchange {

/// Gives a normal to each vertex that has none: smooth over gentle bends, and sharp at creases.
void fill_in_normals(Mesh& mesh, const OnProgress& progress);

/// Joins vertices that are alike in every way, and drops those that no triangle uses.
void weld(Mesh& mesh);

}  // namespace limn::assets::interchange
