#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include <assimp/scene.h>

#include "shared/base/progress.h"

namespace limn::assets::interchange {

/// The contents of a file, by its path from the model's folder, if it exists.
using FileSource = std::function<std::optional<std::string>(const std::string& name)>;

/// Runs assimp on the file `name`, with the aiProcess flags in `steps`. It sees no files but those
/// of `source`, which is asked once for each.
std::unique_ptr<aiScene> parse(const std::string& name, const FileSource& source, unsigned steps,
                               const OnProgress& progress = {});

/// For a format that is all in one file.
std::unique_ptr<aiScene> parse_bytes(const std::string& name, std::string bytes,
                                     const OnProgress& progress);

}  // namespace limn::assets::interchange
