#pragma once

#include <span>
#include <string_view>

/// Files that the build compiles into the programs. Each set is a function that `limn_embed`
/// defines, and that its one reader declares.
namespace limn::embedded {

struct File {
  std::string_view name;  ///< Without its folder and last extension.
  std::string_view bytes;
};

using Files = std::span<const File>;

}  // namespace limn::embedded
