#pragma once

#include "shared/assets/model.h"

namespace limn::assets::gltf {

/// Flattens the default scene of a glTF or GLB file, unskinned and unanimated. Files that it
/// refers to are looked for in `folder`.
Imported read(std::string_view bytes, const Path& folder);

}  // namespace limn::assets::gltf
