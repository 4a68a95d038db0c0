#include "studio/app/workspace.h"

#include "shared/base/os.h"

namespace limn::app {
namespace {

Path made_private(const Path& folder) {
  os::keep_new_files_private();
  make_folder(folder);
  return folder;
}

}  // namespace

Workspace::Workspace(const Path& data)
    : folder(made_private(data)), database(folder / "limn.db"), assets(folder / "assets") {}

}  // namespace limn::app
