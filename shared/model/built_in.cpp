#include "shared/model/built_in.h"

#include <algorithm>

#include "shared/model/document.h"

namespace limn::embedded {
Files presets();
Files strategies();
}  // namespace limn::embedded

namespace limn::model {
namespace {

template <typename Document>
std::vector<Document> plain_first(embedded::Files files) {
  auto documents = parse_documents<Document>(files);
  std::ranges::sort(documents, {}, [](const Document& document) {
    return document.name() == "plain" ? std::string() : document.name();
  });
  return documents;
}

}  // namespace

const std::vector<v1::Preset>& built_in_presets() {
  static const auto presets = plain_first<v1::Preset>(embedded::presets());
  return presets;
}

const std::vector<v1::Strategy>& built_in_strategies() {
  static const auto strategies = [] {
    // Their files give only the name of each preset.
    auto all = plain_first<v1::Strategy>(embedded::strategies());
    for (v1::Strategy& strategy : all) {
      for (auto& look : *strategy.mutable_looks()) {
        *look.mutable_preset() = built_in_preset(look.preset().name());
      }
    }
    return all;
  }();
  return strategies;
}

const v1::Preset& built_in_preset(std::string_view name) {
  return find_named(built_in_presets(), name, "preset");
}

const v1::Strategy& built_in_strategy(std::string_view name) {
  return find_named(built_in_strategies(), name, "strategy");
}

}  // namespace limn::model
