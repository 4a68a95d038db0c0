#include "studio/app/backups.h"

#include <set>
#include <sstream>

#include "db/audit.h"
#include "db/sessions.h"
#include "shared/assets/model.h"
#include "shared/base/layout.h"
#include "shared/base/os.h"

namespace limn::app {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kDailyCopies = 7;
/// A line for each backup that was made outside the data folder. It is no table, so that a restore
/// does not forget them.
constexpr std::string_view kElsewhere = "backups/elsewhere.txt";

std::string list_of_others(const Path& data) {
  return fs::exists(data / kElsewhere) ? read_file(data / kElsewhere, kMebibyte) : "";
}

/// Checks each asset as it is copied, so that a scan's gigabyte is read only once. If any is
/// damaged, none is added.
void copy_assets(const Path& from, const Path& to) {
  const assets::Store store(layout::assets(to));
  std::vector<Path> added;
  try {
    for (const Path& file : layout::files_in(layout::assets(from))) {
      if (file.has_extension()) continue;  // Thumbs.db, say.
      const std::string bytes = read_file(file, assets::kMaxModelBytes);
      const ContentHash hash = content_hash(bytes);
      if (hash.text() != file.filename()) fail("{} is damaged", file.string());
      if (!store.contains(hash)) write_file(added.emplace_back(store.path_of(hash)), bytes);
    }
  } catch (const Error&) {
    std::error_code ignored;
    for (const Path& file : added) fs::remove(file, ignored);
    throw;
  }
}

void copy_phrases(const Path& from, const Path& to) {
  for (const Path& file : layout::files_in(layout::phrases(from)))
    write_file(layout::phrases(to) / file.filename(), read_file(file, kMebibyte));
}

void set_present_aside(const Path& data) {
  const Path present = layout::database(data);
  const Path aside =
      unused_path(data / "backups" / fmt::format("before-restore-{}.db", db::format_date(today())));
  try {
    db::Database(present).copy_to(aside);
  } catch (const Error&) {
    make_folder(aside.parent_path());
    for (const std::string suffix : {"", "-wal", "-shm"}) {
      if (fs::exists(present.string() + suffix))
        fs::rename(present.string() + suffix, aside.string() + suffix);
    }
  }
}

}  // namespace

db::Date today() { return std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now()); }

void back_up_daily(Workspace& workspace, db::Date today) {
  const Path folder = workspace.database.backup_folder();
  const Path file = folder / fmt::format("daily-{}.db", db::format_date(today));
  if (fs::exists(file) || db::list_patients(workspace.database).empty()) return;
  workspace.database.copy_to(file);
  std::set<Path> daily = layout::files_in(folder);
  std::erase_if(daily, [](const Path& each) {
    return !each.filename().string().starts_with("daily-") || each.extension() != ".db";
  });
  for (; daily.size() > kDailyCopies; daily.erase(daily.begin())) fs::remove(*daily.begin());
}

Path back_up(Workspace& workspace, const Path& parent) {
  Path folder = unused_path(fs::absolute(parent) / ("limn-backup-" + db::format_date(today())));
  write_file(workspace.folder / kElsewhere,
             list_of_others(workspace.folder) + folder.string() + "\n");
  db::audit(workspace.database, "backup made", {}, folder.string());
  // The database comes last, so a folder that has one is complete.
  copy_assets(workspace.folder, folder);
  copy_phrases(workspace.folder, folder);
  workspace.database.copy_to(layout::database(folder));
  return folder;
}

void restore(const Path& data, const Path& backup) {
  os::keep_new_files_private();
  const Path present = layout::database(data);
  const Path copy = fs::is_directory(backup) ? layout::database(backup) : backup;
  if (!fs::exists(copy)) fail("there is no backup at {}", backup.string());
  if (fs::exists(present) && fs::equivalent(copy, present))
    fail("that is the database in use, and no backup");
  db::check_copy(copy);
  copy_assets(copy.parent_path(), data);

  make_folder(data);
  if (fs::exists(present)) set_present_aside(data);
  copy_phrases(copy.parent_path(), data);
  db::replace_contents(present, copy);
  Workspace restored(data);
  db::audit(restored.database, "backup restored", {}, fs::absolute(backup).string());
}

Remains erase_patient(Workspace& workspace, db::PatientId patient) {
  const std::string code = db::find_patient(workspace.database, patient).code;
  std::vector<Path> journals;
  for (const db::Session& session : db::list_sessions(workspace.database, patient)) {
    const Path& journal = journals.emplace_back(
        layout::journals(layout::station(workspace.folder)) / session.key.text());
    if (fs::exists(journal) && os::is_being_appended(journal))
      fail("a session of theirs is still running; stop it first");
  }
  db::erase_patient(workspace.database, patient);
  for (const Path& journal : journals) fs::remove(journal);

  std::set<Path> copies = layout::files_in(workspace.database.backup_folder());
  std::erase_if(copies, [](const Path& each) { return each.extension() != ".db"; });
  std::istringstream others(list_of_others(workspace.folder));
  for (std::string line; std::getline(others, line);) copies.insert(layout::database(line));
  Remains remains;
  for (const Path& copy : copies) {
    try {
      if (db::copy_has_patient(copy, patient, code)) remains.holding.push_back(copy);
    } catch (const std::runtime_error&) {
      remains.unreachable.push_back(copy);
    }
  }
  return remains;
}

}  // namespace limn::app
