#include "db/database.h"

#include <thread>

#include <SQLiteCpp/Backup.h>
#include <sqlite3.h>

#include "shared/base/digest.h"
#include "shared/base/embedded.h"
#include "shared/base/error.h"
#include "shared/base/os.h"

namespace limn::embedded {
/// In order of name, which is the order in which they are applied.
Files migrations();
}  // namespace limn::embedded

namespace limn::db {
namespace {

constexpr int kBusyTimeoutMs = 10'000;
constexpr int kApplicationId = 0x4C696D6E;  // "Limn"

std::size_t version_of(SQLite::Database& connection) {
  return connection.execAndGet("PRAGMA user_version").getUInt();
}

void check_table(SQLite::Database& connection, const std::string& table) {
  const std::string sql =
      table.empty() ? "PRAGMA quick_check(1)" : fmt::format("PRAGMA quick_check('{}')", table);
  if (connection.execAndGet(sql).getString() != "ok") fail("it is damaged; restore a backup");
}

/// Fails unless it is empty, or a sound database that this Limn can use. Reading every recording
/// would take minutes in a large one, so unless `wholly`, that is left to the daily backup.
void check(SQLite::Database& connection, bool wholly) {
  if (connection.execAndGet("SELECT count(*) FROM sqlite_schema").getInt() == 0) return;
  if (connection.execAndGet("PRAGMA application_id").getInt() != kApplicationId)
    fail("it belongs to another program");
  if (version_of(connection) > embedded::migrations().size())
    fail("it was made by a newer Limn; update this one");
  if (wholly) return check_table(connection, "");
  for (const char* table : {"patients", "exercises"}) check_table(connection, table);
}

}  // namespace

Database::Database(const Path& file) try
    : connection_(file.string(), SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE, kBusyTimeoutMs),
      file_(file) {
  constexpr std::size_t kQuickToCheck = 32 * kMebibyte;
  // Closing would fold a log that a crash left behind into a file that has been refused.
  sqlite3_db_config(connection_.getHandle(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
  check(connection_, std::filesystem::file_size(file) <= kQuickToCheck);
  sqlite3_db_config(connection_.getHandle(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, nullptr);
  migrate();
  // Only a lock that is not waited for can change the mode, so whoever comes second must try again.
  for (int tries = 0; connection_.tryExec("PRAGMA journal_mode = WAL") != SQLite::OK && tries < 200;
       ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  connection_.exec(
      "PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON");
} catch (const std::runtime_error& error) {
  fail("cannot open the database {}: {}", file.string(), error.what());
}

void Database::migrate() {
  const embedded::Files migrations = embedded::migrations();
  const std::size_t version = version_of(connection_);
  if (version == migrations.size()) return;
  if (version > 0) copy_to(backup_folder() / fmt::format("before-upgrade-from-{}.db", version));

  transaction([&] {
    // Read again under the lock, in case another process got there first.
    for (const embedded::File& migration : migrations.subspan(version_of(connection_)))
      connection_.exec(std::string(migration.bytes));
    connection_.exec(fmt::format("PRAGMA user_version = {}; PRAGMA application_id = {}",
                                 migrations.size(), kApplicationId));
  });
}

void Database::transaction(const std::function<void()>& work) {
  if (in_transaction_) return work();
  connection_.exec("BEGIN IMMEDIATE");
  in_transaction_ = true;
  try {
    work();
    connection_.exec("COMMIT");
    in_transaction_ = false;
  } catch (...) {
    connection_.tryExec("ROLLBACK");
    in_transaction_ = false;
    throw;
  }
}

void Database::copy_to(const Path& file) {
  make_folder(file.parent_path());
  const Path draft = file.string() + ".part-" + random_session_key().text();
  try {
    run("VACUUM INTO ?", draft.string());
    os::flush_to_disk(draft);
    std::filesystem::rename(draft, file);
  } catch (const std::runtime_error& error) {
    std::error_code ignored;
    std::filesystem::remove(draft, ignored);
    fail("cannot write the backup {}: {}", file.string(), error.what());
  }
}

void Database::forget_deleted() {
  // secure_delete misses the stale copies that rows leave when they move between pages. VACUUM
  // would take minutes over the recordings, so only the tables with names and free text are written
  // anew.
  connection_.exec("PRAGMA foreign_keys = OFF; PRAGMA temp_store = MEMORY");
  try {
    transaction([&] {
      for (const char* table : {"patients", "notes"}) {
        connection_.exec(fmt::format(
            "CREATE TEMP TABLE kept AS SELECT * FROM {0} ORDER BY rowid; DELETE FROM {0};"
            " INSERT INTO {0} SELECT * FROM kept ORDER BY rowid; DROP TABLE kept",
            table));
      }
    });
  } catch (...) {
    connection_.exec("PRAGMA foreign_keys = ON");
    throw;
  }
  connection_.exec("PRAGMA foreign_keys = ON; PRAGMA wal_checkpoint(TRUNCATE)");
}

void check_copy(const Path& copy) {
  try {
    SQLite::Database source(copy.string());
    check(source, true);
    if (version_of(source) == 0) fail("it is empty");
  } catch (const std::runtime_error& error) {
    fail("the backup {} cannot be used: {}", copy.string(), error.what());
  }
}

void replace_contents(const Path& file, const Path& copy) {
  SQLite::Database source(copy.string());
  SQLite::Database target(file.string(), SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE,
                          kBusyTimeoutMs);
  if (SQLite::Backup(target, source).executeStep() != SQLITE_DONE)
    fail("the database is busy; close any other Limn, and try again");
}

}  // namespace limn::db
