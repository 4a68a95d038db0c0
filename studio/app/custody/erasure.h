#pragma once

#include <vector>

#include "db/patients.h"
#include "studio/app/workspace.h"

namespace limn::app {

/// What is left of a patient who has been erased.
struct Remains {
  /// Backups that hold them, and those that cannot be looked into just now.
  std::vector<Path> holding;
  std::vector<Path> unreachable;
  /// The paired stations that will erase their part when they are next reached.
  std::vector<std::string> stations;
  /// Anything else, in words.
  std::vector<std::string> others;
};

/// Whether a text has a patient's code or name in it as whole words, however they are joined.
bool mentions(const db::Patient& patient, const std::string& text);

/// With their plan, fit, sessions, notes and homes. If it fails, nothing has been erased. It is
/// refused during a session of theirs.
Remains erase_patient(Workspace& workspace, db::PatientId patient);

}  // namespace limn::app
