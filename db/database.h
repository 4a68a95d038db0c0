#pragma once

#include <functional>

#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>

#include "shared/base/files.h"
#include "shared/base/units.h"

namespace limn::db {

/// One connection, for one thread at a time. Any number may be open on the same file.
class Database {
 public:
  /// Makes the file, or backs it up and brings it up to date. One that is damaged, or from a newer
  /// Limn, is refused untouched.
  explicit Database(const Path& file);

  /// A statement with its `?` parameters bound, ready to step through.
  template <typename... Values>
  SQLite::Statement query(const char* sql, const Values&... values) {
    SQLite::Statement statement(connection_, sql);
    [[maybe_unused]] int index = 0;
    (bind(statement, ++index, values), ...);
    return statement;
  }

  template <typename... Values>
  void run(const char* sql, const Values&... values) {
    query(sql, values...).exec();
  }

  /// Runs an INSERT, and returns the new row's id.
  template <typename Id, typename... Values>
  Id insert(const char* sql, const Values&... values) {
    run(sql, values...);
    return Id{connection_.getLastInsertRowid()};
  }

  /// All of `work` takes effect, or none of it if it throws. One within another is part of it.
  void transaction(const std::function<void()>& work);

  /// Where the copies that Limn makes by itself are kept.
  Path backup_folder() const { return file_.parent_path() / "backups"; }
  /// The copy is of one moment, whoever is writing, and appears whole or not at all.
  void copy_to(const Path& file);
  /// Clears the write-ahead log, which may still hold what was deleted.
  void forget_deleted();

 private:
  template <typename Value>
  static void bind(SQLite::Statement& statement, int index, const Value& value) {
    if constexpr (std::is_enum_v<Value> || std::is_integral_v<Value>) {
      statement.bind(index, static_cast<std::int64_t>(value));
    } else {
      statement.bind(index, value);
    }
  }

  void migrate();

  SQLite::Database connection_;
  Path file_;
  bool in_transaction_ = false;
};

/// Fails unless the file is a sound database that this Limn can open.
void check_copy(const Path& copy);
/// All at once, as far as any other connection can see.
void replace_contents(const Path& file, const Path& copy);

}  // namespace limn::db
