#pragma once

#include "db/database.h"
#include "shared/assets/store.h"

namespace limn::app {

/// A clinic's data folder, opened. Each thread opens its own. From then on, whatever the process
/// writes is private to its user.
struct Workspace {
  explicit Workspace(const Path& data);

  Path folder;
  db::Database database;
  assets::Store assets;
};

}  // namespace limn::app
