#pragma once

#include <string>
#include <vector>

#include "db/patients.h"
#include "studio/app/workspace.h"

namespace limn::app {

/// Whose plans have a document of the library.
struct Usage {
  std::vector<db::Patient> patients;
  std::vector<std::string> templates;

  bool empty() const { return patients.empty() && templates.empty(); }
};

/// A plan only names its exercises, so a change to one reaches all of these.
Usage usage_of_exercise(Workspace& workspace, const std::string& name);
/// A plan has its own copy of a strategy, so a change to one reaches none of these.
Usage usage_of_strategy(Workspace& workspace, const std::string& name);

}  // namespace limn::app
