#include "shared/model/strategy.h"

#include <algorithm>

#include "shared/model/built_in.h"
#include "shared/model/document.h"
#include "shared/model/preset.h"

namespace limn::model {

void validate(const v1::Strategy& strategy) {
  check_version(strategy.version());
  for (const auto& look : strategy.looks()) {
    concerning(fmt::format("layer \"{}\"", look.layer()), [&] { validate(look.preset()); });
  }
}

const v1::Preset& preset_of(const v1::Strategy& strategy, std::string_view layer) {
  const auto look = std::ranges::find(strategy.looks(), layer, &v1::Strategy::Look::layer);
  return look == strategy.looks().end() ? built_in_preset("plain") : look->preset();
}

void set_preset(v1::Strategy& strategy, const std::string& layer, const v1::Preset& preset) {
  auto& looks = *strategy.mutable_looks();
  const auto found = std::ranges::find(looks, layer, &v1::Strategy::Look::layer);
  v1::Strategy::Look& look = found == looks.end() ? *looks.Add() : *found;
  look.set_layer(layer);
  *look.mutable_preset() = preset;
  strategy.set_name("custom");
  strategy.set_title("Custom");
  strategy.clear_description();
}

Looks looks_of(const v1::Strategy& strategy, const v1::Scene& scene) {
  Looks looks;
  for (const v1::Layer& layer : scene.layers()) {
    looks.push_back(completed(preset_of(strategy, layer.name())));
  }
  return looks;
}

std::set<std::string> pictures_of(const Looks& looks) {
  std::set<std::string> hashes;
  for (const v1::Preset& look : looks) {
    if (look.picture().strength() > 0) hashes.insert(look.picture().image());
  }
  return hashes;
}

bool is_plain(const Looks& looks) {
  return std::ranges::all_of(looks, [](const v1::Preset& look) { return !has_effect(look); });
}

bool is_plain(const v1::Strategy& strategy) {
  return std::ranges::none_of(
      strategy.looks(), [](const auto& look) { return has_effect(completed(look.preset())); });
}

}  // namespace limn::model
