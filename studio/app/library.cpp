#include "studio/app/library.h"

#include <algorithm>

#include "db/library.h"
#include "shared/assets/image.h"
#include "shared/base/text.h"
#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/model/document.h"
#include "shared/model/exercise.h"
#include "shared/model/preset.h"
#include "shared/model/strategy.h"

namespace limn::app {
namespace {

template <typename Document>
const std::vector<Document>& built_in() {
  if constexpr (std::is_same_v<Document, v1::Exercise>) return content::built_in_exercises();
  if constexpr (std::is_same_v<Document, v1::Preset>) return model::built_in_presets();
  if constexpr (std::is_same_v<Document, v1::Strategy>) return model::built_in_strategies();
}

std::vector<v1::Preset*> presets_in(v1::Exercise& /*exercise*/) { return {}; }
std::vector<v1::Preset*> presets_in(v1::Preset& preset) { return {&preset}; }
using model::presets_in;

template <typename Document>
bool has_name(const std::vector<Document>& documents, const std::string& name) {
  return std::ranges::count(documents, name, &Document::name) > 0;
}

/// Letters outside ASCII are kept.
std::string name_from(const std::string& title) {
  std::string name;
  for (const char letter : lower_case(trim(title))) {
    const bool is_kept = static_cast<unsigned char>(letter) >= 0x80 || std::isalnum(letter) != 0;
    if (is_kept || !(name.empty() || name.ends_with('-'))) name += is_kept ? letter : '-';
  }
  if (name.ends_with('-')) name.pop_back();
  return name.empty() ? "untitled" : name;
}

}  // namespace

ContentHash store_picture(const assets::Store& store, const Path& file) {
  const std::string bytes = read_file(file, assets::kMaxImageBytes);
  concerning(file.string(), [&] { assets::decode_image(bytes); });
  return store.put(bytes);
}

bool holds_strategy(const Path& file) {
  const std::string text = decode_text(read_file(file, kMebibyte));
  return text.find("\"looks\"") != std::string::npos || text.find("\"rules\"") != std::string::npos;
}

template <typename Document>
std::vector<Document> list(Workspace& workspace) {
  std::vector<Document> all = built_in<Document>();
  for (Document& saved : db::saved<Document>(workspace.database)) {
    const auto same = std::ranges::find(all, saved.name(), &Document::name);
    (same == all.end() ? all.emplace_back() : *same) = std::move(saved);
  }
  return all;
}

template <typename Document>
bool is_built_in(const std::string& name) {
  return has_name(built_in<Document>(), name);
}

template <typename Document>
Document find(Workspace& workspace, const std::string& name_or_file) {
  const std::vector<Document> all = list<Document>(workspace);
  const bool is_file = name_or_file.find_first_of("./") != std::string::npos ||
                       std::filesystem::is_regular_file(name_or_file);
  if (is_file && !has_name(all, name_or_file))
    return read<Document>(workspace.assets, name_or_file);
  return model::find_named(all, name_or_file, lower_case(Document::descriptor()->name()));
}

template <typename Document>
Document read(const assets::Store& store, const Path& file) {
  auto document = model::read_document<Document>(file);
  if (document.title().empty()) document.set_title(document.name());
  concerning(file.string(), [&] {
    if constexpr (std::is_same_v<Document, v1::Strategy>) model::fill_in_named_presets(document);
    model::validate(document);
    for (v1::Preset* preset : presets_in(document)) {
      if (!preset->has_picture()) continue;
      concerning("picture.image", [&] {
        if (preset->picture().image().empty()) fail("it must name a picture");
        preset->mutable_picture()->set_image(
            store_picture(store, file.parent_path() / preset->picture().image()).text());
      });
    }
  });
  return document;
}

template <typename Document>
void write(const assets::Store& store, Document document, const Path& file) {
  for (v1::Preset* preset : presets_in(document)) {
    if (!preset->has_picture()) continue;
    const ContentHash hash(preset->picture().image());
    const std::string bytes = store.get(hash);
    preset->mutable_picture()->set_image(hash.text().substr(0, 12) +
                                         (bytes.starts_with("\xFF\xD8") ? ".jpg" : ".png"));
    write_file(file.parent_path() / preset->picture().image(), bytes);
  }
  document.set_version(model::kFormatVersion);
  write_file(file, model::to_json(document));
}

template <typename Document>
void save(Workspace& workspace, const Document& document) {
  if (document.name() == "plain")
    fail("the plain view cannot be changed; save this under another name");
  model::validate(document);
  db::save(workspace.database, document);
}

template <typename Document>
Document save_as_new(Workspace& workspace, Document document) {
  const std::vector<Document> all = list<Document>(workspace);
  const std::string title = document.title();
  document.set_name(name_from(title));
  for (int copy = 2; has_name(all, document.name()) || document.name() == "custom"; ++copy) {
    document.set_title(fmt::format("{} {}", title, copy));
    document.set_name(name_from(document.title()));
  }
  save(workspace, document);
  return document;
}

#define LIMN_INSTANTIATE(Document)                                  \
  template std::vector<Document> list(Workspace&);                  \
  template bool is_built_in<Document>(const std::string&);          \
  template Document find(Workspace&, const std::string&);           \
  template Document read(const assets::Store&, const Path&);        \
  template void write(const assets::Store&, Document, const Path&); \
  template void save(Workspace&, const Document&);                  \
  template Document save_as_new(Workspace&, Document)
LIMN_INSTANTIATE(v1::Exercise);
LIMN_INSTANTIATE(v1::Preset);
LIMN_INSTANTIATE(v1::Strategy);

}  // namespace limn::app
