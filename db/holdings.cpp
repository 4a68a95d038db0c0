#include "db/holdings.h"

#include <array>

#include "db/database.h"

namespace limn::db {
namespace {

/// Each column that holds documents, or has in any version, and its table.
constexpr std::array<std::pair<const char*, const char*>, 7> kDocuments{
    {{"document", "template_steps"},
     {"document", "exercises"},
     {"document", "presets"},
     {"document", "strategies"},
     {"document", "steps"},
     {"strategy", "plan_steps"},
     {"snapshot", "sessions"}}};

using Query = std::function<SQLite::Statement(const std::string&)>;

Holdings holdings_of(const Query& query) {
  // While it is open, the other statements see the same moment as it does.
  SQLite::Statement tables = query("SELECT group_concat('<' || name || '>') FROM sqlite_schema");
  tables.executeStep();
  const std::string names = tables.getColumn(0).getString();
  const auto exists = [&](std::string_view table) {
    return names.find(fmt::format("<{}>", table)) != std::string::npos;
  };

  Holdings held;
  // Whatever looks like a hash counts, so that no field that is added later can be missed.
  for (const auto& [column, table] : kDocuments) {
    if (!exists(table)) continue;
    for (SQLite::Statement row =
             query(fmt::format("SELECT {0}, coalesce({0} ->> '$.scene.scan.asset', {0} ->> "
                               "'$.exercise.scene.scan.asset') FROM {1}",
                               column, table));
         row.executeStep();) {
      held.assets.merge(hashes_in(row.getColumn(0).getText()));
      held.scans.merge(hashes_in(row.getColumn(1).getText()));
    }
  }
  if (!exists("blocks")) return held;
  for (SQLite::Statement row = query("SELECT hash FROM blocks"); row.executeStep();)
    held.blocks.emplace(row.getColumn(0).getString());
  return held;
}

}  // namespace

void Holdings::merge(Holdings other) {
  assets.merge(other.assets);
  scans.merge(other.scans);
  blocks.merge(other.blocks);
}

Holdings holdings_of(Database& database) {
  return holdings_of([&](const std::string& sql) { return database.query(sql.c_str()); });
}

Holdings holdings_of(SQLite::Database& copy) {
  return holdings_of([&](const std::string& sql) { return SQLite::Statement(copy, sql); });
}

void pin_assets(Database& database, const std::set<ContentHash>& assets) {
  database.transaction([&] {
    for (const ContentHash& hash : assets)
      database.run("REPLACE INTO pinned_assets VALUES (?)", hash.text());
  });
}

std::set<ContentHash> pinned_assets(Database& database) {
  const auto hashes = database.column<ContentHash>("SELECT hash FROM pinned_assets");
  return {hashes.begin(), hashes.end()};
}

}  // namespace limn::db
