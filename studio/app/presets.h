#pragma once

#include <string>

#include "limn/v1/preset.pb.h"
#include "shared/assets/store.h"

namespace limn::app {

/// A built-in preset, or one from a file. A picture that the file names is put in the store.
v1::Preset find_preset(const assets::Store& store, const std::string& name_or_file);

}  // namespace limn::app
