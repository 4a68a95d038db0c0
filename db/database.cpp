#include "db/database.h"

#include "shared/base/embedded.h"
#include "shared/base/error.h"

namespace limn::embedded {
/// In order of name, which is the order in which they are applied.
Files migrations();
}  // namespace limn::embedded

namespace limn::db {
namespace {

constexpr int kBusyTimeoutMs = 10'000;
constexpr int kApplicationId = 0x4C696D6E;  // "Limn"

}  // namespace

Database::Database(const Path& file) try
    : connection_(file.string(), SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE, kBusyTimeoutMs) {
  migrate();
  connection_.exec(
      "PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL");
} catch (const std::runtime_error& error) {
  fail("cannot open the database {}: {}", file.string(), error.what());
}

void Database::migrate() {
  const embedded::Files migrations = embedded::migrations();
  const auto version = [&] { return connection_.execAndGet("PRAGMA user_version").getUInt(); };
  const bool is_empty = connection_.execAndGet("SELECT count(*) FROM sqlite_schema").getInt() == 0;
  if (!is_empty && connection_.execAndGet("PRAGMA application_id").getInt() != kApplicationId) {
    fail("it belongs to another program");
  }
  if (version() > migrations.size()) fail("it was made by a newer Limn; update this one");
  if (version() == migrations.size()) return;

  transaction([&] {
    // Read again under the lock, in case another process got there first.
    for (const embedded::File& migration : migrations.subspan(version()))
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

}  // namespace limn::db
