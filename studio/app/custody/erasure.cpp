#include "studio/app/custody/erasure.h"

#include <fmt/format.h>

#include "db/audit.h"
#include "db/copies.h"
#include "db/erasures.h"
#include "db/records.h"
#include "shared/base/layout.h"
#include "shared/base/text.h"
#include "shared/scan/octree.h"
#include "studio/app/custody/copies.h"
#include "studio/app/custody/encryption.h"
#include "studio/app/custody/housekeeping.h"
#include "studio/app/custody/unused_files.h"

namespace limn::app {
namespace {

namespace fs = std::filesystem;

std::string some_of(std::vector<std::string> things) {
  constexpr std::size_t kMostNamed = 6;
  if (things.size() > kMostNamed) {
    things[kMostNamed - 1] = fmt::format("{} more", things.size() - kMostNamed + 1);
    things.resize(kMostNamed);
  }
  return fmt::format("{}", fmt::join(things, ", "));
}

/// A station outlives its studio by a moment.
void check_no_journal_is_open(Workspace& workspace, db::PatientId patient) {
  for (const db::Session& session : db::unconfirmed_sessions(workspace.database)) {
    const Path journal = layout::journals(layout::station(workspace.folder)) / session.key.text();
    if (session.patient == patient && fs::exists(journal) && os::is_being_appended(journal))
      fail("a session of theirs is still running; stop it first");
  }
}

/// Returns their own assets, or those that may have been.
db::Holdings delete_rows(Workspace& workspace, const db::Patient& patient) {
  db::Database& database = workspace.database;
  db::Holdings own;
  database.transaction([&] {
    own = db::delete_patient(database, patient.id);
    db::blank_details(database, std::bind_front(mentions, patient));
    std::set<ContentHash> theirs = all_assets(own, workspace.assets);
    if (theirs.empty()) return;
    for (const ContentHash& hash : all_assets(db::holdings_of(database), workspace.assets))
      theirs.erase(hash);
    db::note_erased_assets(database, theirs);
  });
  return own;
}

void delete_files(Workspace& workspace, const HousekeepingTurn& turn, Remains& remains) {
  constexpr std::string_view kLater = "Limn tries again when it is next used";
  try {
    const Untidy untidy = tidy(workspace, turn);
    for (const Path& draft : untidy.drafts)
      remains.others.push_back(fmt::format("the unfinished backup {}", draft.string()));
    if (untidy.has_old_pages) {
      remains.others.push_back(
          fmt::format("their details in {} and its log, as another program is reading it. {}",
                      layout::database(workspace.folder).string(), kLater));
    }
    if (std::ranges::any_of(untidy.spared_assets, [&](const ContentHash& hash) {
          return !scan::parts_of_scan(workspace.assets, hash).empty();
        }))
      remains.others.emplace_back(
          "a scan that is in no exercise, and may be of their home. It goes once Limn has been "
          "closed and opened again");
  } catch (const std::exception& error) {
    remains.others.push_back(fmt::format("traces of them in {}: {}. {}", workspace.folder.string(),
                                         error.what(), kLater));
  }
}

void list_what_is_shared(Workspace& workspace, const db::Patient& patient, const db::Holdings& own,
                         Remains& remains) {
  db::Database& database = workspace.database;
  for (const ContentHash& scan : own.scans) {
    const std::vector<std::string> users = db::users_of_scan(database, scan);
    if (!users.empty())
      remains.others.push_back("a scan of a home that they used, which is also in " +
                               some_of(users));
  }
  const std::vector<std::string> titled = db::titled(database, std::bind_front(mentions, patient));
  if (!titled.empty())
    remains.others.push_back("what may be their name or code, in " + some_of(titled));
  if (const int count = db::count_exports(database, patient.id); count > 0) {
    remains.others.push_back(fmt::format("{} export{} of their records, wherever that was saved",
                                         count, count == 1 ? "" : "s"));
  }
  for (const db::Station& station : db::paired_stations(database)) {
    if (!db::errand_for(database, station).files.empty()) remains.stations.push_back(station.name);
  }
}

void list_backups(const Path& data, const db::Marks& patient, const std::set<ContentHash>& blocks,
                  Remains& remains) {
  std::set<Path> copies = local_copies(data);
  for (const Path& folder : backups_elsewhere(data)) {
    std::error_code absent;
    const Path header = encryption_header(folder);
    copies.insert(fs::exists(header, absent) ? header : layout::database(folder));
  }
  for (const Path& copy : copies) {
    const std::optional<bool> has_them = db::copy_has_patient(copy, patient);
    if (has_them.value_or(true)) (has_them ? remains.holding : remains.unreachable).push_back(copy);
  }
  const assets::Store shelf(layout::recordings(layout::backups(data)));
  if (std::ranges::any_of(blocks,
                          [&](const auto& hash) { return fs::exists(shelf.path_of(hash)); }))
    remains.others.push_back(
        fmt::format("their recordings in {}, for as long as a copy beside that folder needs them",
                    shelf.folder().string()));
}

}  // namespace

bool mentions(const db::Patient& patient, const std::string& text) {
  const std::vector<std::string> words = words_of(text);
  for (const std::string& mark : {patient.code, patient.family_name, patient.given_name}) {
    const std::string wanted = fmt::format("{}", fmt::join(words_of(mark), ""));
    if (wanted.size() < 2) continue;
    for (auto first = words.begin(); first != words.end(); ++first) {
      std::string run;
      for (auto word = first; word != words.end() && run.size() < wanted.size(); ++word)
        run += *word;
      if (run == wanted) return true;
    }
  }
  return false;
}

Remains erase_patient(Workspace& workspace, db::PatientId patient) {
  db::Database& database = workspace.database;
  const HousekeepingTurn turn(workspace.folder);
  const os::FileLock no_sessions = exclude_sessions(workspace.folder, patient);
  const db::Patient who = db::find_patient(database, patient);
  const db::Marks marks = db::marks_of(database, patient);
  check_no_journal_is_open(workspace, patient);
  try {
    db::pack_records(database);
  } catch (const std::exception&) {
    // It only keeps the next step short. On a full disk, erasing may be what makes room.
  }
  const std::set<ContentHash> blocks = db::blocks_of(database, patient);
  db::Holdings own;
  try {
    own = delete_rows(workspace, who);
  } catch (const std::exception& error) {
    fail("nothing was erased: {}", error.what());
  }

  Remains remains;
  delete_files(workspace, turn, remains);
  try {
    list_backups(workspace.folder, marks, blocks, remains);
    list_what_is_shared(workspace, who, own, remains);
  } catch (const std::exception& error) {
    remains.others.push_back(
        fmt::format("perhaps more, which could not be looked for: {}", error.what()));
  }
  return remains;
}

}  // namespace limn::app
