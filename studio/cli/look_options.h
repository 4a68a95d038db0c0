#pragma once

#include <string>
#include <vector>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"
#include "studio/app/workspace.h"

namespace limn::cli {

struct ForLayer {
  std::string layer;
  std::string value;
};

/// --strategy, and any --preset.
struct LookOptions {
  std::string strategy = "plain";
  std::vector<ForLayer> presets;

  v1::Strategy resolve(const v1::Scene& scene, app::Workspace& workspace) const;
};

}  // namespace limn::cli
