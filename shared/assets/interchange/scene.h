#pragma once

#include <assimp/scene.h>

#include "shared/assets/import.h"

namespace limn::assets::interchange {

/// Flattens a scene, unskinned and unanimated. Its textures are looked for in `folder`.
void add_scene(Imported& imported, const aiScene& scene, const Path& folder,
               const OnProgress& progress);

}  // namespace limn::assets::interchange
