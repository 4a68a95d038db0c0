#include "db/corrections.h"

#include <set>

#include "db/audit.h"
#include "db/database.h"
#include "db/typed_text.h"

namespace limn::db {
namespace {

std::string checked_reason(const std::string& reason) {
  std::string line = one_line(reason, "reason");
  if (line.empty()) fail("a correction needs a reason");
  return line;
}

/// Erasure finds these entries by how their details start.
void audit_correction(Database& database, const char* action, PatientId patient, SessionId session,
                      const std::string& reason) {
  audit(database, action, patient, fmt::format("session {}: {}", number(session), reason));
}

}  // namespace

void move_sessions(Database& database, const std::vector<SessionId>& sessions, PatientId to,
                   const std::string& reason) {
  const std::string why = checked_reason(reason);
  database.transaction([&] {
    const Patient patient = find_patient(database, to);
    std::set<SessionId> visits;
    for (const SessionId id : sessions) {
      const Session session = find_session(database, id);
      if (session.patient == to) fail("session {} is already {}'s", number(id), patient.code);
      if (database.has_row("SELECT 1 FROM homes WHERE exercise = ? AND patient != ?",
                           session.exercise_name, to))
        fail("session {} shows another patient's home, so it can only be struck out", number(id));
      database.run("UPDATE sessions SET patient = ? WHERE id = ?", to, id);
      audit_correction(database, "session moved from", session.patient, id, why);
      audit_correction(database, "session moved to", to, id, why);
      visits.insert(session.visit);
    }
    for (const SessionId visit : visits) {
      database.run(
          "UPDATE sessions SET visit = part.first FROM (SELECT patient, min(id) AS first"
          " FROM sessions WHERE visit = ?1 GROUP BY patient) AS part"
          " WHERE visit = ?1 AND part.patient = sessions.patient",
          visit);
    }
  });
}

void strike_sessions(Database& database, const std::vector<SessionId>& sessions,
                     const std::string& reason) {
  const std::string why = checked_reason(reason);
  database.transaction([&] {
    for (const SessionId id : sessions) {
      const Session session = find_session(database, id);
      if (session.struck) fail("session {} is already struck out", number(id));
      database.run("UPDATE sessions SET struck = ? WHERE id = ?", why, id);
      audit_correction(database, "session struck out", session.patient, id, why);
    }
  });
}

void reinstate_sessions(Database& database, const std::vector<SessionId>& sessions,
                        const std::string& reason) {
  const std::string why = checked_reason(reason);
  database.transaction([&] {
    for (const SessionId id : sessions) {
      const Session session = find_session(database, id);
      if (!session.struck) fail("session {} is not struck out", number(id));
      database.run("UPDATE sessions SET struck = NULL WHERE id = ?", id);
      audit_correction(database, "session reinstated", session.patient, id, why);
    }
  });
}

}  // namespace limn::db
