#include "db/audit.h"

#include "db/database.h"
#include "shared/base/os.h"

namespace limn::db {

void audit(Database& database, const std::string& action, std::optional<PatientId> patient,
           const std::string& detail, Repeat repeat) {
  static const std::string account = os::account_name();
  database.run(
      "INSERT INTO audit (account, action, patient, detail) SELECT ?1, ?2, nullif(?3, 0), ?4 WHERE "
      "?5 OR NOT EXISTS ("
      " SELECT 1 FROM audit WHERE id = (SELECT max(id) FROM audit) AND unixepoch() - unixepoch(at) "
      "< 60"
      " AND (account, action, coalesce(patient, 0), detail) = (?1, ?2, ?3, ?4))",
      account, action, patient.value_or(PatientId{}), detail, repeat == Repeat::kAlways);
}

std::vector<AuditEntry> audit_trail(Database& database, int limit) {
  std::vector<AuditEntry> trail;
  for (auto row = database.query(
           "SELECT at, account, action, patient, code, detail FROM audit"
           " LEFT JOIN patients ON patients.id = patient ORDER BY audit.id DESC LIMIT ?",
           limit);
       row.executeStep();) {
    const auto text = [&](int column) { return row.getColumn(column).getString(); };
    trail.push_back({text(0), text(1), text(2), std::nullopt, text(4), text(5)});
    if (!row.isColumnNull(3)) trail.back().patient = PatientId{row.getColumn(3).getInt64()};
  }
  return trail;
}

void blank_details(Database& database, const std::function<bool(const std::string&)>& is_telling) {
  std::vector<std::int64_t> ids;
  for (auto row = database.query("SELECT id, detail, action = 'library changed' FROM audit WHERE "
                                 "action = 'library changed'"
                                 " OR detail GLOB 'session [0-9]*: *' OR action LIKE 'backup %' OR "
                                 "action LIKE 'station %'");
       row.executeStep();) {
    std::string words = row.getColumn(1).getString();
    // As in "exercises: saved NAME".
    if (row.getColumn(2).getInt() != 0) words.erase(0, words.find(' ', words.find(' ') + 1) + 1);
    if (is_telling(words)) ids.push_back(row.getColumn(0).getInt64());
  }
  for (const std::int64_t id : ids)
    database.run("UPDATE audit SET detail = '(erased)' WHERE id = ?", id);
}

}  // namespace limn::db
