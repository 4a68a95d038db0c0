#pragma once

#include <string>

#include "shared/base/files.h"

namespace limn::assets {

/// Reads a file that a model refers to, which must lie in or under the model's `folder`. The
/// reference may come from another computer: case does not matter, nor the kind of slash, and
/// leading folders are dropped until what is left is found.
std::string read_reference(const Path& folder, std::string reference);

}  // namespace limn::assets
