#include "studio/export/roll.h"

#include <algorithm>
#include <map>

#include "db/database.h"

namespace limn::exports {

std::vector<db::SessionId> roll_of(db::Database& database, db::PatientId patient) {
  // The clinic's newest session when it joined; and if it was moved here, the audit trail's entry.
  using Joined = std::pair<std::int64_t, std::int64_t>;
  std::map<db::SessionId, Joined> joined;
  for (auto move = database.query(
           "SELECT CAST(substr(detail, length('session ') + 1) AS INTEGER),"
           " action = 'session moved to', id,"
           " (SELECT max(sessions.id) FROM sessions WHERE started <= audit.at)"
           " FROM audit WHERE patient = ? AND action IN ('session moved from', 'session moved to')"
           " AND detail GLOB 'session [0-9]*' ORDER BY id",
           patient);
       move.executeStep();) {
    const auto whole = [&](int column) -> std::int64_t {
      return move.getColumn(column).getInt64();
    };
    joined.try_emplace(db::SessionId{whole(0)},
                       whole(1) != 0 ? Joined(whole(3), whole(2)) : Joined(whole(0), 0));
  }
  for (const db::SessionId id :
       database.column<db::SessionId>("SELECT id FROM sessions WHERE patient = ?", patient))
    joined.try_emplace(id, number(id), 0);

  std::vector<db::SessionId> roll;
  roll.reserve(joined.size());
  for (const auto& each : joined) roll.push_back(each.first);
  std::ranges::sort(roll, {}, [&](db::SessionId id) { return joined.at(id); });
  return roll;
}

}  // namespace limn::exports
