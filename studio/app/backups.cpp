#include "studio/app/backups.h"

#include <set>
#include <sstream>

#include "db/audit.h"
#include "db/sessions.h"
#include "shared/assets/model.h"
#include "shared/base/os.h"

namespace limn::app {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kDailyCopies = 7;
/// A line for each backup that was made outside the data folder. It is no table, so that a restore
/// does not forget them.
constexpr std::string_view kElsewhere = "backups/elsewhere.txt";

std::set<Path> files_in(const Path& folder) {
  std::error_code absent;
  return {fs::directory_iterator(folder, absent), {}};
}

std::string list_of_others(const Path& data) {
  return fs::exists(data / kElsewhere) ? read_file(data / kElsewhere, kMebibyte) : "";
}

/// With each one's hash checked. A file whose writing was cut short has an extension.
void for_each_asset(const Path& folder, const std::function<void(const std::string&)>& visit) {
  for (const Path& file : files_in(folder)) {
    const std::string name = file.filename().string();
    if (name.find('.') != std::string::npos) continue;
    const std::string bytes = read_file(file, assets::kMaxModelBytes);
    if (content_hash(bytes).text() != name) fail("{} is damaged", file.string());
    visit(bytes);
  }
}

void copy_beside_database(const Path& from, const Path& to) {
  const assets::Store store(to / "assets");
  for_each_asset(from / "assets", [&](const std::string& bytes) { store.put(bytes); });
  for (const Path& file : files_in(from / "phrases"))
    write_file(to / "phrases" / file.filename(), read_file(file, kMebibyte));
}

void set_present_aside(const Path& data) {
  const Path aside =
      unused_path(data / "backups" / fmt::format("before-restore-{}.db", db::format_date(today())));
  try {
    db::Database(data / "limn.db").copy_to(aside);
  } catch (const Error&) {
    make_folder(aside.parent_path());
    for (const std::string suffix : {"", "-wal", "-shm"}) {
      if (fs::exists(data / ("limn.db" + suffix)))
        fs::rename(data / ("limn.db" + suffix), aside.string() + suffix);
    }
  }
}

}  // namespace

db::Date today() { return std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now()); }

void back_up_daily(Workspace& workspace, db::Date today) {
  const Path folder = workspace.database.backup_folder();
  const Path file = folder / fmt::format("daily-{}.db", db::format_date(today));
  if (fs::exists(file) || !workspace.database.query("SELECT 1 FROM patients").executeStep()) return;
  workspace.database.copy_to(file);
  std::set<Path> daily = files_in(folder);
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
  copy_beside_database(workspace.folder, folder);
  workspace.database.copy_to(folder / "limn.db");
  return folder;
}

void restore(const Path& data, const Path& backup) {
  os::keep_new_files_private();
  const Path copy = fs::is_directory(backup) ? backup / "limn.db" : backup;
  if (!fs::exists(copy)) fail("there is no backup at {}", backup.string());
  if (fs::exists(data / "limn.db") && fs::equivalent(copy, data / "limn.db"))
    fail("that is the database in use, and no backup");
  db::check_copy(copy);
  for_each_asset(copy.parent_path() / "assets", [](const std::string& /*bytes*/) {});

  make_folder(data);
  if (fs::exists(data / "limn.db")) set_present_aside(data);
  copy_beside_database(copy.parent_path(), data);
  db::replace_contents(data / "limn.db", copy);
  Workspace restored(data);
  db::audit(restored.database, "backup restored", {}, fs::absolute(backup).string());
}

Remains erase_patient(Workspace& workspace, db::PatientId patient) {
  const std::string code = db::find_patient(workspace.database, patient).code;
  std::vector<Path> journals;
  for (const db::Session& session : db::list_sessions(workspace.database, patient)) {
    const Path& journal =
        journals.emplace_back(workspace.folder / "station/journals" / session.key.text());
    if (fs::exists(journal) && os::is_being_appended(journal))
      fail("a session of theirs is still running; stop it first");
  }
  db::erase_patient(workspace.database, patient);
  for (const Path& journal : journals) fs::remove(journal);

  std::set<Path> copies = files_in(workspace.database.backup_folder());
  std::erase_if(copies, [](const Path& each) { return each.extension() != ".db"; });
  std::istringstream others(list_of_others(workspace.folder));
  for (std::string line; std::getline(others, line);) copies.insert(Path(line) / "limn.db");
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
