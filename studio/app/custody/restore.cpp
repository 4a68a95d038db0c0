#include "studio/app/custody/restore.h"

#include "db/audit.h"
#include "db/carry_over.h"
#include "db/chores.h"
#include "db/database.h"
#include "db/holdings.h"
#include "shared/base/layout.h"
#include "studio/app/custody/backup.h"
#include "studio/app/custody/copies.h"

namespace limn::app {
namespace {

namespace fs = std::filesystem;

constexpr std::array kDatabaseSuffixes{"", "-wal"};

Path folder_of(const Path& backup) {
  return fs::is_directory(backup) ? backup : fs::absolute(backup).parent_path();
}

/// One restore. All is made ready beside the database, and the files that it has added by then are
/// taken away again unless it gets as far as replacing that.
class Restoration {
 public:
  explicit Restoration(const Path& data) : data_(data), bench_(workbench(data)) {}
  Restoration(const Restoration&) = delete;
  Restoration& operator=(const Restoration&) = delete;
  ~Restoration() {
    std::error_code ignored;
    for (const Path& file : added_) fs::remove(file, ignored);
  }

  /// Returns the backup's database, as it can be read.
  Path open(const Path& backup, const std::optional<Passphrase>& passphrase) const {
    if (!is_encrypted(backup)) return fs::is_directory(backup) ? layout::database(backup) : backup;
    if (!passphrase) fail("the backup is encrypted, and needs its passphrase");
    concerning(fmt::format("the backup {} cannot be opened", backup.string()),
               [&] { decrypt_folder(folder_of(backup), *passphrase, bench_.path() / "opened"); });
    return layout::database(bench_.path() / "opened");
  }

  void prepare(const Path& copy) {
    if (!fs::exists(copy)) fail("there is no backup at {}", copy.string());
    if (fs::exists(present_) && fs::equivalent(copy, present_))
      fail("that is the database in use, and no backup");
    db::copy_backup(copy, layout::database(bench_.path()));
    draft_.emplace(layout::database(bench_.path()), db::Database::Role::kDraft);

    // A copy in `backups` shares the files of the data folder that it is in.
    const Path folder = folder_of(copy);
    const bool is_copy = folder.filename() == layout::backups({});
    const Path owner = is_copy ? folder.parent_path() : folder;
    const db::Holdings held = db::holdings_of(*draft_);
    bring_assets(owner, held);
    bring_recordings({owner, folder, layout::backups(data_)}, held, owner);
    for (const Path& file : layout::files_in(layout::phrases(folder)))
      write_file(layout::phrases(bench_.path()) / file.filename(), read_file(file, kMebibyte));
  }

  void take_effect(const Path& backup) {
    db::Database& draft = draft_.value();
    db::add_chore(draft, db::Chore::kCompact);
    db::audit(draft, "backup restored", {}, fs::absolute(backup).string());
    const os::FileLock no_sessions = exclude_sessions(data_);
    if (!fs::exists(present_)) {
      replace_file();
    } else if (!replace_sound_database()) {
      replace_unusable_database();
    }
    added_.clear();
  }

  /// Nothing here can undo the restore, so nothing here fails it.
  std::vector<std::string> finish() {
    for (const Path& file : layout::files_in(layout::phrases(bench_.path()))) {
      try {
        make_folder(layout::phrases(data_));
        move_into_place(file, layout::phrases(data_) / file.filename());
      } catch (const std::exception& error) {
        remarks_.push_back(fmt::format("the phrases {} could not be restored: {}",
                                       file.filename().string(), error.what()));
      }
    }
    return remarks_;
  }

 private:
  void bring(const assets::Store& from, const assets::Store& to, const ContentHash& hash) {
    if (!fs::exists(to.path_of(hash))) added_.push_back(to.path_of(hash));
    to.copy_from(from, hash);
  }

  bool is_own(const Path& folder) const { return fs::equivalent(folder, data_); }

  void bring_assets(const Path& folder, const db::Holdings& held) {
    const assets::Store from(layout::assets(folder));
    const assets::Store to(layout::assets(data_));
    if (!is_own(folder)) {
      for (const ContentHash& hash : from.list()) bring(from, to, hash);
    }
    const auto lacks = [&](const ContentHash& hash) { return !fs::exists(to.path_of(hash)); };
    if (std::ranges::any_of(held.scans, lacks))
      remarks_.emplace_back("a scan of a home has been erased since, and cannot be brought back");
  }

  void bring_recordings(const std::vector<Path>& folders, const db::Holdings& held,
                        const Path& owner) {
    const assets::Store to(layout::recordings(data_));
    const Path list = owner / kLostBlocksFile;
    const std::set<ContentHash> known_lost =
        hashes_in(fs::exists(list) ? read_file(list, 64 * kMebibyte) : "");
    int lost = 0;
    for (const ContentHash& hash : held.blocks) {
      if (to.contains(hash)) continue;
      const auto source = std::ranges::find_if(folders, [&](const Path& folder) {
        return assets::Store(layout::recordings(folder)).contains(hash);
      });
      if (source != folders.end()) {
        bring(assets::Store(layout::recordings(*source)), to, hash);
      } else if (known_lost.contains(hash) || is_own(owner)) {
        ++lost;
      } else {
        fail("the backup's recording {} is missing or is damaged",
             (layout::recordings(owner) / hash.text()).string());
      }
    }
    if (lost > 0)
      remarks_.push_back(fmt::format("{} files of recordings are missing or damaged", lost));
  }

  /// Returns false, having changed nothing, if the present one is damaged or not this Limn's.
  bool replace_sound_database() {
    try {
      db::Database present(present_);
      draft_.value().replace(present_, [&] {
        present.copy_to(added_.emplace_back(aside_));
        for (const db::SessionId id : db::carry_over(*draft_, aside_)) {
          remarks_.push_back(fmt::format(
              "session {}, of {}, is newer than the backup, and was kept because a VR computer may "
              "still have records of it",
              number(id), db::find_session(*draft_, id).patient_code));
        }
      });
      return true;
    } catch (const db::Unusable&) {
      return false;
    }
  }

  void replace_unusable_database() {
    for (const char* suffix : kDatabaseSuffixes) {
      const Path file = present_.string() + suffix;
      if (!fs::exists(file)) continue;
      const Path part = bench_.path() / "unusable";
      fs::copy_file(file, part);
      os::flush_to_disk(part);
      move_into_place(part, added_.emplace_back(aside_.string() + suffix));
    }
    try {
      // In place if it can be, so that any program that has it open sees the change.
      draft_.value().replace(present_, [] {});
    } catch (const db::Unusable&) {
      replace_file();
    }
  }

  void replace_file() {
    const Path whole = bench_.path() / "whole.db";
    draft_.value().copy_to(whole);
    added_.clear();
    // A log that was left behind would be taken for the new file's.
    for (const char* suffix : {"-wal", "-shm"}) fs::remove(present_.string() + suffix);
    move_into_place(whole, present_);
  }

  Path data_;
  Path present_ = layout::database(data_);
  Path aside_ = unused_path(layout::backups(data_) /
                            fmt::format("before-restore-{}.db", db::format_date(today())));
  TemporaryFolder bench_;
  std::optional<db::Database> draft_;
  std::vector<Path> added_;
  std::vector<std::string> remarks_;
};

}  // namespace

bool is_encrypted(const Path& backup) {
  return backup.extension() != ".db" && fs::exists(backup) &&
         fs::exists(encryption_header(folder_of(backup)));
}

std::vector<std::string> restore(const Path& data, const Path& backup,
                                 const std::optional<Passphrase>& passphrase) {
  os::keep_new_files_private();
  if (!fs::exists(backup)) fail("there is no backup at {}", backup.string());
  const HousekeepingTurn turn(data);
  // Only to say so at once. A session may still start while the backup is read, and then it wins.
  exclude_sessions(data);
  std::optional<Restoration> restoration;
  try {
    restoration.emplace(data);
    restoration->prepare(restoration->open(backup, passphrase));
    restoration->take_effect(backup);
  } catch (const std::exception& error) {
    fail("nothing was restored: {}", error.what());
  }
  return restoration->finish();
}

}  // namespace limn::app
