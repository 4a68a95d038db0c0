#include "db/carry_over.h"

#include "db/database.h"

namespace limn::db {
namespace {

/// Copies the present's rows of a table that pass a test, and changes them on the way. It names no
/// other column, so that one which is added later comes along.
template <typename Id>
void copy_rows(Database& database, std::string_view table, std::string_view column, Id id,
               const std::string& changes) {
  const auto run = [&](const std::string& sql) { database.run(sql.c_str()); };
  run(fmt::format("CREATE TEMP TABLE moved AS SELECT * FROM present.{} WHERE {} = {}", table,
                  column, number(id)));
  run("UPDATE moved SET " + changes);
  run(fmt::format("INSERT INTO main.{} SELECT * FROM moved", table));
  run("DROP TABLE moved");
}

/// A row keeps its number unless the backup, being another clinic's, has used it.
std::string own_id_if_free(std::string_view table) {
  return fmt::format("id = iif(id IN (SELECT id FROM main.{}), NULL, id)", table);
}

PatientId carry_patient(Database& database, PatientId present) {
  const auto find = [&] {
    return database.column<PatientId>(
        "SELECT id FROM main.patients WHERE key = (SELECT key FROM present.patients WHERE id = ?)",
        present);
  };
  if (find().empty()) {
    // Whoever has their code in the backup may be someone else.
    copy_rows(database, "patients", "id", present,
              own_id_if_free("patients") +
                  ", code = iif(EXISTS (SELECT 1 FROM main.patients AS other WHERE other.code ="
                  " moved.code), code || '-' || lower(hex(randomblob(2))), code)");
  }
  return find().at(0);
}

/// `whose` is given if the backup had the session too.
SessionId carry_session(Database& database, const std::string& key,
                        std::optional<PatientId> whose) {
  const auto present =
      database.column<SessionId>("SELECT id FROM present.sessions WHERE key = ?", key).at(0);
  const PatientId patient =
      whose ? *whose
            : carry_patient(
                  database,
                  database
                      .column<PatientId>("SELECT patient FROM present.sessions WHERE key = ?", key)
                      .at(0));
  copy_rows(database, "sessions", "id", present,
            fmt::format("{}, patient = {}", own_id_if_free("sessions"), number(patient)));
  const auto id =
      database.column<SessionId>("SELECT id FROM main.sessions WHERE key = ?", key).at(0);
  // Its visit may have another number here, or none yet.
  database.run(
      "UPDATE main.sessions AS own SET visit = coalesce((SELECT min(id) FROM main.sessions"
      " WHERE patient = own.patient AND key IN (SELECT key FROM present.sessions"
      " WHERE visit = own.visit)), id) WHERE id = ?",
      id);
  for (const char* table : {"records", "blocks", "notes", "ratings"})
    copy_rows(database, table, "session", present, fmt::format("session = {}", number(id)));
  return id;
}

}  // namespace

std::vector<SessionId> carry_over(Database& restored, const Path& present) {
  std::vector<SessionId> added;
  restored.run("ATTACH ? AS present", present.string());
  restored.transaction([&] {
    restored.run(
        "INSERT INTO main.sqlite_sequence SELECT name, 0 FROM present.sqlite_sequence"
        " WHERE name NOT IN (SELECT name FROM main.sqlite_sequence)");
    restored.run(
        "UPDATE main.sqlite_sequence AS own SET seq = max(own.seq, other.seq)"
        " FROM present.sqlite_sequence AS other WHERE other.name = own.name");

    for (const std::string& key : restored.column(
             "SELECT key FROM present.sessions WHERE NOT confirmed"
             " OR key IN (SELECT key FROM main.sessions WHERE NOT confirmed) ORDER BY id")) {
      const auto whose = restored.column<PatientId>(
          "DELETE FROM main.sessions WHERE key = ? RETURNING patient", key);
      const SessionId id =
          carry_session(restored, key, whose.empty() ? std::nullopt : std::optional(whose[0]));
      if (whose.empty()) added.push_back(id);
    }

    restored.run(
        "REPLACE INTO main.erased (name, kind, pending)"
        " SELECT name, kind, pending FROM present.erased ORDER BY id");
  });
  restored.run("DETACH present");
  return added;
}

}  // namespace limn::db
