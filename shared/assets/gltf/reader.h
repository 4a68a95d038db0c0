#pragma once

#include "shared/assets/import.h"

namespace limn::assets::gltf {

/// Flattens the default scene of a glTF or GLB file, unskinned and unanimated.
Imported read(std::string_view bytes, const Path& file, const OnProgress& progress);

}  // namespace limn::assets::gltf
