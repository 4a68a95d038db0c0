#pragma once

#include <string_view>
#include <vector>

#include "limn/v1/preset.pb.h"

namespace limn::model {

/// Both lists have `plain` first, and the rest in order of name.
const std::vector<v1::Preset>& built_in_presets();
const std::vector<v1::Strategy>& built_in_strategies();

const v1::Preset& built_in_preset(std::string_view name);
const v1::Strategy& built_in_strategy(std::string_view name);

}  // namespace limn::model
