#pragma once

#include "shared/base/files.h"
#include "studio/cli/output.h"

/// The commands about exercises, presets and strategies. Each template is for those three.
namespace limn::cli {

template <typename Document>
struct Documents {
  static Json list(const Path& data);
  static Json import_file(const Path& data, const Path& file);
  static Json export_file(const Path& data, const std::string& name, const Path& file);
};

}  // namespace limn::cli
