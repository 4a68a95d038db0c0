#include "studio/app/workspace.h"

#include "shared/base/layout.h"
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
    : folder(made_private(data)),
      database(layout::database(folder)),
      assets(layout::assets(folder)) {}

}  // namespace limn::app
