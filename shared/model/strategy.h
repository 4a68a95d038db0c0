#pragma once

#include <set>
#include <string_view>
#include <vector>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"

namespace limn::model {

/// A completed preset for each of a scene's layers, in the layers' order.
using Looks = std::vector<v1::Preset>;
/// Looks that have the same revision are the same, so what was made of them can be kept.
enum class LooksRevision : std::uint64_t { kUnknown };

constexpr int kMaxRules = 32;

void validate(const v1::Strategy& strategy);

/// With the usual values in place of 0.
float within_m(const v1::Rule& rule);
float beyond_deg(const v1::Rule& rule);

/// Those of its layers, and of its rules.
std::vector<v1::Preset*> presets_in(v1::Strategy& strategy);

/// The plain preset if the strategy does not name the layer.
const v1::Preset& preset_of(const v1::Strategy& strategy, std::string_view layer);

/// A layer's preset, to be changed. It is added if the strategy lacks it.
v1::Preset& look_on(v1::Strategy& strategy, const std::string& layer);
/// Takes away the name of a strategy that is no longer what the name stands for.
void make_custom(v1::Strategy& strategy);
/// Changes one layer's preset, which makes the strategy a custom one.
void set_preset(v1::Strategy& strategy, const std::string& layer, const v1::Preset& preset);

Looks looks_of(const v1::Strategy& strategy, const v1::Scene& scene);

/// The hashes of the images that the presets tile.
std::set<std::string> pictures_of(const Looks& looks);
std::set<std::string> pictures_of(v1::Strategy strategy);

/// Whether every layer is drawn as it is; and of a strategy, whether it has no rules either.
bool is_plain(const Looks& looks);
bool is_plain(const v1::Strategy& strategy);

}  // namespace limn::model
