#include "studio/app/workspace.h"

namespace limn::app {
namespace {

Path made_private(const Path& folder) {
  if (std::filesystem::is_directory(folder)) return folder;
  make_folder(folder);
  std::filesystem::permissions(folder, std::filesystem::perms::owner_all);
  return folder;
}

}  // namespace

Workspace::Workspace(const Path& data)
    : folder(made_private(data)), database(folder / "limn.db"), assets(folder / "assets") {}

}  // namespace limn::app
