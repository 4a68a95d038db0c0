#pragma once

#include <string_view>

#include "shared/base/progress.h"

/// Assimp recurses through an FBX file's records, and through its tree of models, without a limit.
/// These refuse a file that would overflow the stack.
namespace limn::assets::interchange {

void check_binary_fbx(std::string_view bytes);
void check_text_fbx(std::string_view text, const OnProgress& progress);

}  // namespace limn::assets::interchange
