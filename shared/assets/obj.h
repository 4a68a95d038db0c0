#pragma once

#include <functional>
#include <optional>

#include "shared/assets/model.h"

namespace limn::assets {

/// The contents of a file, by its path from the model's folder, if it exists.
using FileSource = std::function<std::optional<std::string>(const std::string& name)>;

/// Reads a Wavefront OBJ model with its materials and textures.
Model read_obj(const std::string& name, const FileSource& source);

}  // namespace limn::assets
