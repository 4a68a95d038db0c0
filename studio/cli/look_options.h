#pragma once

#include <string>
#include <vector>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"
#include "studio/app/workspace.h"
#include "studio/cli/options.h"

namespace limn::cli {

/// --strategy, and any --preset.
struct LookOptions {
  std::string strategy = "plain";
  std::vector<ForLayer> presets;

  v1::Strategy resolve(const v1::Scene& scene, app::Workspace& workspace) const;
};

void add_look(CLI::App& app, LookOptions& look);

}  // namespace limn::cli
