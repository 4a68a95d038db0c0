#pragma once

#include "shared/assets/model.h"

namespace limn::assets {

/// Reads a user's glTF or GLB file, in the file's own units and axes.
Imported import_model(const Path& file);

}  // namespace limn::assets
