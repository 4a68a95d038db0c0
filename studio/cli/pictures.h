#pragma once

#include <string>
#include <vector>

#include "shared/base/files.h"
#include "shared/base/units.h"
#include "shared/render/resolutions.h"
#include "studio/cli/output.h"

/// The commands about looks and models.
namespace limn::cli {

struct ForLayer {
  std::string layer;
  std::string value;
};

struct RenderOptions {
  std::string exercise;
  std::vector<ForLayer> models;
  std::string strategy = "plain";
  std::vector<ForLayer> presets;
  Extent eye{916, 960};
  render::Resolutions resolutions;
  bool buffers = false;
  Path out;
};

Json list_presets();
Json list_strategies();
Json list_exercises(const Path& data);
Json inspect(const Path& file);
Json render(const Path& data, const RenderOptions& options);

}  // namespace limn::cli
