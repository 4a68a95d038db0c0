#include "studio/app/library.h"

#include <algorithm>

#include <fmt/format.h>

#include "db/library.h"
#include "shared/assets/picture_import.h"
#include "shared/base/text.h"
#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/model/document.h"
#include "shared/model/exercise.h"
#include "shared/model/preset.h"
#include "shared/model/strategy.h"
#include "studio/app/custody/unused_files.h"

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

bool is_file(const std::string& name_or_file) {
  return name_or_file.find_first_of("./") != std::string::npos ||
         std::filesystem::is_regular_file(name_or_file);
}

std::string name_from(const std::string& title) {
  const std::vector<std::string> words = words_of(title);
  return words.empty() ? "untitled" : fmt::format("{}", fmt::join(words, "-"));
}

template <typename Document>
std::vector<Document> over_built_in(std::vector<Document> own) {
  std::vector<Document> all = built_in<Document>();
  for (Document& saved : own) {
    const auto same = std::ranges::find(all, saved.name(), &Document::name);
    (same == all.end() ? all.emplace_back() : *same) = std::move(saved);
  }
  return all;
}

/// Unless an exercise has the same scan and is for everyone, or for someone else.
void inherit_owner(db::Database& database, const v1::Exercise& exercise) {
  if (!exercise.scene().has_scan()) return;
  const std::map<std::string, db::PatientId> homes = db::homes(database);
  std::set<std::optional<db::PatientId>> owners;
  for (const v1::Exercise& other : db::saved<v1::Exercise>(database)) {
    if (other.scene().scan().asset() != exercise.scene().scan().asset()) continue;
    const auto home = homes.find(other.name());
    owners.insert(home == homes.end() ? std::nullopt : std::optional(home->second));
  }
  if (owners.size() == 1 && !homes.contains(exercise.name()))
    db::give_home(database, exercise.name(), *owners.begin());
}

}  // namespace

ContentHash store_picture(const assets::Store& store, const Path& file) {
  std::string bytes = read_file(file, assets::kMaxImageBytes);
  return store.put(
      concerning(file.string(), [&] { return assets::as_stored_photograph(std::move(bytes)); }));
}

bool holds_strategy(const Path& file) {
  const std::string text = decode_text(read_file(file, kMebibyte));
  return text.find("\"looks\"") != std::string::npos || text.find("\"rules\"") != std::string::npos;
}

template <typename Document>
std::vector<Document> list(Workspace& workspace) {
  return over_built_in(db::saved<Document>(workspace.database));
}

std::vector<v1::Exercise> exercises_for(Workspace& workspace, db::PatientId patient) {
  std::vector<v1::Exercise> own = db::saved<v1::Exercise>(workspace.database);
  for (const auto& home : db::homes(workspace.database)) {
    if (home.second == patient) continue;
    std::erase_if(own, [&](const v1::Exercise& each) { return each.name() == home.first; });
  }
  return over_built_in(std::move(own));
}

v1::Exercise find_exercise_for(Workspace& workspace, db::PatientId patient,
                               const std::string& name_or_file) {
  const std::vector<v1::Exercise> offered = exercises_for(workspace, patient);
  const bool is_offered = has_name(offered, name_or_file);
  if (!is_offered && db::homes(workspace.database).contains(name_or_file))
    fail("\"{}\" is another patient's home", name_or_file);
  if (!is_offered && is_file(name_or_file)) return find<v1::Exercise>(workspace, name_or_file);
  return model::find_named(offered, name_or_file, "exercise");
}

template <typename Document>
bool is_built_in(const std::string& name) {
  return has_name(built_in<Document>(), name);
}

template <typename Document>
Document find(Workspace& workspace, const std::string& name_or_file) {
  const std::vector<Document> all = list<Document>(workspace);
  if (is_file(name_or_file) && !has_name(all, name_or_file))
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
void write(Workspace& workspace, Document document, const Path& file) {
  for (v1::Preset* preset : presets_in(document)) {
    if (!preset->has_picture()) continue;
    const ContentHash hash(preset->picture().image());
    const std::string bytes = workspace.assets.get(hash);
    preset->mutable_picture()->set_image(hash.text().substr(0, 12) +
                                         (bytes.starts_with("\xFF\xD8") ? ".jpg" : ".png"));
    write_file(file.parent_path() / preset->picture().image(), bytes);
  }
  document.set_version(model::kFormatVersion);
  const std::string text = model::to_json(document);
  db::Holdings needed{hashes_in(text)};
  needed.scans = needed.assets;
  db::pin_assets(workspace.database, all_assets(needed, workspace.assets));
  write_file(file, text);
}

template <typename Document>
void save(Workspace& workspace, const Document& document) {
  if (document.name() == "plain")
    fail("the plain view cannot be changed; save this under another name");
  model::validate(document);
  workspace.database.transaction([&] {
    if constexpr (std::is_same_v<Document, v1::Exercise>)
      inherit_owner(workspace.database, document);
    db::save(workspace.database, document);
  });
}

template <typename Document>
Document save_as_new(Workspace& workspace, Document document) {
  const std::vector<Document> all = list<Document>(workspace);
  const auto is_taken = [&](const std::string& title) {
    return std::ranges::any_of(
        all, [&](const Document& each) { return lower_case(each.title()) == lower_case(title); });
  };
  const std::string title = document.title();
  for (int copy = 2; is_taken(document.title()); ++copy)
    document.set_title(fmt::format("{} {}", title, copy));
  // Titles that differ only in their punctuation would make the same name.
  document.set_name(name_from(document.title()));
  for (int copy = 2; has_name(all, document.name()) || document.name() == "custom"; ++copy)
    document.set_name(fmt::format("{}-{}", name_from(document.title()), copy));
  save(workspace, document);
  return document;
}

#define LIMN_INSTANTIATE(Document)                           \
  template std::vector<Document> list(Workspace&);           \
  template bool is_built_in<Document>(const std::string&);   \
  template Document find(Workspace&, const std::string&);    \
  template Document read(const assets::Store&, const Path&); \
  template void write(Workspace&, Document, const Path&);    \
  template void save(Workspace&, const Document&);           \
  template Document save_as_new(Workspace&, Document)
LIMN_INSTANTIATE(v1::Exercise);
LIMN_INSTANTIATE(v1::Preset);
LIMN_INSTANTIATE(v1::Strategy);

}  // namespace limn::app
