#pragma once

#include "shared/assets/interchange/parser.h"
#include "shared/assets/model.h"

namespace limn::assets {

/// Reads an OBJ model from the furniture package, with its materials and textures. Unlike a user's
/// file it is known to be well formed, and its faces to point outward.
Model read_furniture_obj(const std::string& name, const interchange::FileSource& source);

}  // namespace limn::assets
