#include "studio/app/phrases.h"

#include <algorithm>

#include "shared/base/layout.h"
#include "shared/model/document.h"
#include "shared/model/phrases.h"

namespace limn::app {

std::vector<v1::Phrases> list_phrases(const Path& data) {
  std::vector<v1::Phrases> all = model::built_in_phrases();
  for (const Path& file : layout::files_in(layout::phrases(data))) {
    if (file.extension() != ".json") continue;
    auto phrases = model::read_document<v1::Phrases>(file);
    concerning(file.string(), [&] { model::validate(phrases); });
    if (phrases.title().empty()) phrases.set_title(phrases.name());
    const auto same = std::ranges::find(all, phrases.name(), &v1::Phrases::name);
    (same == all.end() ? all.emplace_back() : *same) = std::move(phrases);
  }
  return all;
}

}  // namespace limn::app
