#include "shared/model/built_in.h"

#include <algorithm>

#include "shared/model/document.h"
#include "shared/model/strategy.h"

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
    auto all = plain_first<v1::Strategy>(embedded::strategies());
    std::ranges::for_each(all, fill_in_named_presets);
    // Those that only set a look come before those that react, and those that need a scan last.
    std::ranges::stable_sort(all, {}, [](const v1::Strategy& each) {
      return std::pair(std::ranges::any_of(each.rules(), &v1::Rule::has_places),
                       !each.rules().empty());
    });
    return all;
  }();
  return strategies;
}

void fill_in_named_presets(v1::Strategy& strategy) {
  for (v1::Preset* preset : presets_in(strategy)) {
    v1::Preset name_alone;
    name_alone.set_name(preset->name());
    if (!preset->name().empty() && preset->ByteSizeLong() == name_alone.ByteSizeLong())
      *preset = built_in_preset(name_alone.name());
  }
}

const v1::Preset& built_in_preset(std::string_view name) {
  return find_named(built_in_presets(), name, "preset");
}

const v1::Strategy& built_in_strategy(std::string_view name) {
  return find_named(built_in_strategies(), name, "strategy");
}

}  // namespace limn::model
