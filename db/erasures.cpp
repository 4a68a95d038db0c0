#include "db/erasures.h"

#include "db/audit.h"
#include "db/chores.h"
#include "db/database.h"

namespace limn::db {
namespace {

using Kind = Erased::Kind;

Errand read(SQLite::Statement rows) {
  Errand errand;
  while (rows.executeStep()) {
    errand.last_id = rows.getColumn(0).getInt64();
    errand.files.push_back({Kind{rows.getColumn(1).getInt()}, rows.getColumn(2).getString()});
  }
  return errand;
}

Holdings delete_homes(Database& database, PatientId patient) {
  Holdings own;
  for (const std::string& name :
       database.column("SELECT exercise FROM homes WHERE patient = ?", patient)) {
    for (auto row = database.query("DELETE FROM exercises WHERE name = ? RETURNING document,"
                                   " document ->> '$.scene.scan.asset'",
                                   name);
         row.executeStep();)
      own.merge({hashes_in(row.getColumn(0).getText()), hashes_in(row.getColumn(1).getText())});
    // It may have gone into a template while it was still everyone's.
    database.run("DELETE FROM template_steps WHERE document ->> '$.exercise' = ?", name);
    blank_details(database, [&](const std::string& words) { return words == name; });
  }
  // Those that they had once, and that were deleted or given to another since.
  database.run(
      "UPDATE audit SET detail = '(erased)' WHERE patient = ? AND action = 'library changed'",
      patient);
  return own;
}

}  // namespace

Holdings delete_patient(Database& database, PatientId patient) {
  Holdings own = delete_homes(database, patient);
  for (const std::string& scan :
       database.column("SELECT DISTINCT snapshot ->> '$.exercise.scene.scan.asset' FROM sessions "
                       "WHERE patient = ?",
                       patient))
    own.scans.merge(hashes_in(scan));

  database.run(
      "REPLACE INTO erased (name, kind, pending)"
      " SELECT key, ?2, 1 FROM sessions WHERE patient = ?1 AND NOT confirmed"
      " UNION ALL SELECT hash, ?3, 1 FROM sessions JOIN blocks ON session = id WHERE patient = ?1",
      patient, Kind::kJournal, Kind::kBlock);
  // The reason for a correction may name either of the patients whom it concerns.
  database.run(
      "UPDATE audit SET detail = '(erased)' WHERE action LIKE 'session %' AND detail IN (SELECT"
      " detail FROM audit WHERE patient = ? AND detail GLOB 'session [0-9]*: *')",
      patient);
  const int sessions = database.query("DELETE FROM sessions WHERE patient = ?", patient).exec();
  database.run("DELETE FROM patients WHERE id = ?", patient);
  audit(database, "patient erased", patient, fmt::format("with {} sessions", sessions));
  add_chore(database, Chore::kCompact);
  return own;
}

std::vector<std::string> titled(Database& database,
                                const std::function<bool(const std::string&)>& is_telling) {
  std::vector<std::string> found;
  for (auto row = database.query(
           "SELECT 'the exercise ' || name, name, document ->> '$.title' FROM exercises UNION ALL"
           " SELECT 'the preset ' || name, name, document ->> '$.title' FROM presets UNION ALL"
           " SELECT 'the strategy ' || name, name, document ->> '$.title' FROM strategies UNION ALL"
           " SELECT 'the template ' || template, document ->> '$.exercise', template"
           "  FROM template_steps UNION ALL"
           " SELECT 'the plan of ' || code, document ->> '$.exercise', '' FROM steps"
           "  JOIN patients ON id = patient UNION ALL"
           " SELECT 'session ' || id, snapshot ->> '$.exercise.name', snapshot ->> "
           "'$.exercise.title'"
           "  FROM sessions");
       row.executeStep();) {
    if (is_telling(row.getColumn(1).getString()) || is_telling(row.getColumn(2).getString()))
      found.push_back(row.getColumn(0).getString());
  }
  return found;
}

std::vector<std::string> users_of_scan(Database& database, const ContentHash& scan) {
  return database.column(
      "SELECT 'the exercise ' || name FROM exercises WHERE document ->> '$.scene.scan.asset' = ?1"
      " UNION ALL SELECT 'session ' || id FROM sessions"
      " WHERE snapshot ->> '$.exercise.scene.scan.asset' = ?1",
      scan.text());
}

std::set<ContentHash> blocks_of(Database& database, PatientId patient) {
  const auto hashes = database.column<ContentHash>(
      "SELECT hash FROM sessions JOIN blocks ON session = id WHERE patient = ?", patient);
  return {hashes.begin(), hashes.end()};
}

int count_exports(Database& database, PatientId patient) {
  return database
      .column<int>("SELECT count(*) FROM audit WHERE patient = ? AND action = 'exported'", patient)
      .front();
}

void note_erased_assets(Database& database, const std::set<ContentHash>& assets) {
  if (assets.empty()) return;
  database.transaction([&] {
    for (const ContentHash& hash : assets) {
      database.run("REPLACE INTO erased (name, kind, pending) VALUES (?, ?, 1)", hash.text(),
                   Kind::kAsset);
      database.run("DELETE FROM pinned_assets WHERE hash = ?", hash.text());
    }
  });
}

void revive_assets(Database& database, const std::set<ContentHash>& assets) {
  for (const ContentHash& hash : assets) {
    if (database.has_row("SELECT 1 FROM erased WHERE name = ?", hash.text()))
      database.run("DELETE FROM erased WHERE name = ?", hash.text());
  }
}

std::vector<Erased> pending_erasures(Database& database) {
  // A restore may have brought a session back.
  return read(database.query("SELECT id, kind, name FROM erased WHERE pending"
                             " AND name NOT IN (SELECT key FROM sessions)"))
      .files;
}

void mark_erased_here(Database& database) {
  if (!database.has_row("SELECT 1 FROM erased WHERE pending")) return;
  database.transaction([&] {
    database.run("DELETE FROM erased WHERE kind = ?", Kind::kBlock);
    database.run("UPDATE erased SET pending = 0 WHERE pending");
  });
}

Errand errand_for(Database& database, const Station& station) {
  return read(database.query(
      "SELECT id, kind, name FROM erased WHERE kind != ? AND name NOT IN (SELECT key FROM sessions)"
      " AND id > coalesce((SELECT told FROM stations WHERE certificate = ?), 0) ORDER BY id",
      Kind::kBlock, station.certificate));
}

void mark_told(Database& database, const Station& station, const Errand& errand) {
  if (station.certificate.empty()) return;
  database.run("UPDATE stations SET told = max(told, ?) WHERE certificate = ?", errand.last_id,
               station.certificate);
}

}  // namespace limn::db
