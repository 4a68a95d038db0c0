#include "shared/model/strategy.h"

#include <algorithm>

#include "shared/model/built_in.h"
#include "shared/model/document.h"
#include "shared/model/preset.h"

namespace limn::model {

namespace {

void validate_rule(const v1::Rule& rule) {
  if (!v1::Rule::When_IsValid(rule.when()) || !v1::Rule::Aid_IsValid(rule.aid()) ||
      !v1::Sound_IsValid(rule.sound()) || !v1::Place::Kind_IsValid(rule.places()))
    fail("it is unknown to this version of Limn");
  check_range("after_s", rule.after_s(), 0, 600);
  check_range("for_s", rule.for_s(), 0, 600);
  check_range("within_m", within_m(rule), 0.02F, 1);
  check_range("beyond_deg", beyond_deg(rule), 5, 120);
  check_range("vibration", rule.vibration(), 0, 1);
  validate(rule.preset());
}

}  // namespace

void validate(const v1::Strategy& strategy) {
  check_version(strategy.version());
  for (const auto& look : strategy.looks()) {
    concerning(fmt::format("layer \"{}\"", look.layer()), [&] { validate(look.preset()); });
  }
  check_range("fade", strategy.fade(), 0, 1);
  if (strategy.rules_size() > kMaxRules) fail("a strategy has at most {} rules", kMaxRules);
  for (int i = 0; i < strategy.rules_size(); ++i)
    concerning(fmt::format("rule {}", i + 1), [&] { validate_rule(strategy.rules(i)); });
}

float within_m(const v1::Rule& rule) { return or_usual(rule.within_m(), 0.12F); }
float beyond_deg(const v1::Rule& rule) { return or_usual(rule.beyond_deg(), 35); }

std::vector<v1::Preset*> presets_in(v1::Strategy& strategy) {
  std::vector<v1::Preset*> presets;
  for (v1::Strategy::Look& look : *strategy.mutable_looks())
    presets.push_back(look.mutable_preset());
  for (v1::Rule& rule : *strategy.mutable_rules()) {
    if (rule.has_preset()) presets.push_back(rule.mutable_preset());
  }
  return presets;
}

const v1::Preset& preset_of(const v1::Strategy& strategy, std::string_view layer) {
  const auto look = std::ranges::find(strategy.looks(), layer, &v1::Strategy::Look::layer);
  return look == strategy.looks().end() ? built_in_preset("plain") : look->preset();
}

v1::Preset& look_on(v1::Strategy& strategy, const std::string& layer) {
  auto& looks = *strategy.mutable_looks();
  const auto found = std::ranges::find(looks, layer, &v1::Strategy::Look::layer);
  v1::Strategy::Look& look = found == looks.end() ? *looks.Add() : *found;
  look.set_layer(layer);
  return *look.mutable_preset();
}

void make_custom(v1::Strategy& strategy) {
  strategy.set_name("custom");
  strategy.set_title("Your own");
  strategy.clear_description();
}

void set_preset(v1::Strategy& strategy, const std::string& layer, const v1::Preset& preset) {
  look_on(strategy, layer) = preset;
  make_custom(strategy);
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

std::set<std::string> pictures_of(v1::Strategy strategy) {
  Looks looks;
  for (const v1::Preset* preset : presets_in(strategy)) looks.push_back(completed(*preset));
  return pictures_of(looks);
}

bool is_plain(const Looks& looks) {
  return std::ranges::all_of(looks, [](const v1::Preset& look) { return !has_effect(look); });
}

bool is_plain(const v1::Strategy& strategy) {
  return strategy.rules().empty() && std::ranges::none_of(strategy.looks(), [](const auto& look) {
           return has_effect(completed(look.preset()));
         });
}

}  // namespace limn::model
