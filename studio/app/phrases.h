#pragma once

#include <vector>

#include "limn/v1/phrases.pb.h"
#include "shared/base/files.h"

namespace limn::app {

/// The built-in languages, and those in the data folder's `phrases`, which replace any of the same
/// name.
std::vector<v1::Phrases> list_phrases(const Path& data);

}  // namespace limn::app
