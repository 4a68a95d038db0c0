#pragma once

#include <vector>

#include "db/patients.h"
#include "studio/app/workspace.h"

namespace limn::app {

/// Copies the database into the data folder's `backups`, unless that was done today, and keeps the
/// last week's worth. Assets never change, so these copies share the data folder's.
void back_up_daily(Workspace& workspace, db::Date today);
db::Date today();

/// Makes a new folder in `parent` with the database, the assets and the clinic's phrases, and
/// returns it.
Path back_up(Workspace& workspace, const Path& parent);

/// From such a folder, or from one of the copies in `backups`. One that is damaged changes
/// nothing, and what was there is kept in `backups`, even if it is too damaged to open.
void restore(const Path& data, const Path& backup);

/// Erases a patient, with their sessions and any journals of those on this computer. Returns the
/// backups that still hold them, and those that cannot be looked into just now.
struct Remains {
  std::vector<Path> holding;
  std::vector<Path> unreachable;
};
Remains erase_patient(Workspace& workspace, db::PatientId patient);

}  // namespace limn::app
