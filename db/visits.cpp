#include "db/visits.h"

#include <algorithm>

#include "db/database.h"

namespace limn::db {

bool Visit::felt_unwell() const {
  return std::ranges::any_of(sessions, [](const Session& one) { return one.unwell.has_value(); });
}

std::vector<Visit> list_visits(Database& database, PatientId patient, Struck struck) {
  std::vector<Session> sessions = list_sessions(database, patient, struck);
  std::ranges::stable_sort(sessions, {}, &Session::visit);
  std::vector<Visit> visits;
  for (Session& session : sessions) {
    if (visits.empty() || visits.back().first().visit != session.visit) visits.emplace_back();
    visits.back().sessions.push_back(std::move(session));
  }
  return visits;
}

Visit visit_of(Database& database, SessionId session) {
  const Session part = find_session(database, session);
  if (part.struck) fail("session {} was struck out: {}", number(session), *part.struck);
  Visit visit;
  for (const SessionId id : database.column<SessionId>(
           "SELECT id FROM sessions WHERE visit = ? AND patient = ? AND struck IS NULL ORDER BY id",
           part.visit, part.patient))
    visit.sessions.push_back(find_session(database, id));
  return visit;
}

std::optional<Visit> latest_visit(Database& database, PatientId patient) {
  const auto last = database.column<SessionId>(
      "SELECT id FROM sessions WHERE patient = ? AND struck IS NULL ORDER BY visit DESC LIMIT 1",
      patient);
  return last.empty() ? std::nullopt : std::optional(visit_of(database, last.front()));
}

}  // namespace limn::db
