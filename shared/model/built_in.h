#pragma once

#include <string_view>
#include <vector>

#include "limn/v1/preset.pb.h"

namespace limn::model {

/// Both lists have `plain` first.
const std::vector<v1::Preset>& built_in_presets();
const std::vector<v1::Strategy>& built_in_strategies();

/// In a strategy's file, a preset that has nothing but a name is the built-in one.
void fill_in_named_presets(v1::Strategy& strategy);

const v1::Preset& built_in_preset(std::string_view name);
const v1::Strategy& built_in_strategy(std::string_view name);

}  // namespace limn::model
