#pragma once

#include <string>
#include <vector>

#include "shared/base/files.h"
#include "shared/base/units.h"
#include "shared/render/resolutions.h"
#include "studio/cli/look_options.h"
#include "studio/cli/output.h"
#include "studio/cli/scans.h"

/// The commands about looks and models.
namespace limn::cli {

struct RenderOptions {
  std::string exercise;
  std::vector<ForLayer> models;
  /// None if it has no file.
  ScanOptions scan;
  LookOptions look;
  Extent eye{916, 960};
  render::Resolutions resolutions;
  bool buffers = false;
  bool saliency = false;
  Path out;
};

struct FilterOptions {
  Path in;
  std::string preset;
  render::Resolutions resolutions;
  Path out;
};

Json inspect(const Path& file);
Json render(const Path& data, const RenderOptions& options);
Json filter(const Path& data, const FilterOptions& options);

}  // namespace limn::cli
