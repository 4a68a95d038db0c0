#include "db/sessions.h"

#include "db/audit.h"
#include "db/database.h"
#include "db/records.h"
#include "shared/base/text.h"
#include "shared/model/document.h"

namespace limn::db {
namespace {

constexpr std::string_view kSessions =
    "SELECT sessions.id, sessions.key, code, simulated, started, snapshot ->> '$.exercise.name',"
    " snapshot ->> '$.exercise.title', patient, visit, unwell_s, struck,"
    " sessions.exported_as"
    " FROM sessions JOIN patients ON patients.id = patient";

Session session_from(Database& database, const SQLite::Statement& row) {
  const auto text = [&](int column) { return row.getColumn(column).getString(); };
  Session session{SessionId{row.getColumn(0).getInt64()},
                  SessionKey(text(1)),
                  text(2),
                  row.getColumn(3).getInt() != 0,
                  text(4),
                  text(5),
                  text(6)};
  session.patient = PatientId{row.getColumn(7).getInt64()};
  session.visit = SessionId{row.getColumn(8).getInt64()};
  session.before = ratings_of(database, session.visit, Occasion::kBefore);
  session.after = ratings_of(database, session.visit, Occasion::kAfter);
  if (!row.isColumnNull(9)) session.unwell = Seconds(row.getColumn(9).getDouble());
  if (!row.isColumnNull(10)) session.struck = text(10);
  if (!row.isColumnNull(11)) session.exported_as = SessionId{row.getColumn(11).getInt64()};
  sum_up(database, session);
  return session;
}

}  // namespace

void Tally::add(const v1::Record& record) {
  duration = Seconds(record.time_s());
  if (record.has_ended()) ending = record.ended();
  if (record.has_trial()) ++trials;
  if (record.has_trial() && record.trial().outcome() == v1::Trial::SUCCESS) ++successes;
}

std::string Tally::ending_name() const {
  return ending ? lower_case(v1::SessionEnded::Reason_Name(ending->reason())) : "incomplete";
}

SessionId add_session(Database& database, PatientId patient, const v1::Session& snapshot,
                      bool simulated, std::optional<SessionId> visit) {
  SessionId id{};
  database.transaction([&] {
    find_patient(database, patient);
    id = database.insert<SessionId>(
        "INSERT INTO sessions (key, patient, simulated, snapshot) VALUES (?, ?, ?, ?)",
        snapshot.key(), patient, simulated, model::to_json(snapshot));
    database.run("UPDATE sessions SET visit = ? WHERE id = ?", visit.value_or(id), id);
  });
  return id;
}

void remove_refused_session(Database& database, SessionId session) {
  database.transaction([&] {
    audit(database, "session refused", find_session(database, session).patient);
    database.run("DELETE FROM sessions WHERE id = ?", session);
  });
}

std::vector<Session> list_sessions(Database& database, std::optional<PatientId> patient,
                                   Struck struck) {
  const std::string sql = fmt::format(
      "{} WHERE (? OR patient = ?) AND (? OR struck IS NULL) ORDER BY sessions.id", kSessions);
  std::vector<Session> sessions;
  for (auto row = database.query(sql.c_str(), !patient, patient.value_or(PatientId{}),
                                 struck == Struck::kIncluded);
       row.executeStep();) {
    sessions.push_back(session_from(database, row));
  }
  return sessions;
}

Session find_session(Database& database, SessionId session) {
  auto row = database.query(fmt::format("{} WHERE sessions.id = ?", kSessions).c_str(), session);
  if (!row.executeStep()) fail("there is no session {}", number(session));
  return session_from(database, row);
}

bool has_session(Database& database, SessionId session, const SessionKey& key) {
  return database.has_row("SELECT 1 FROM sessions WHERE id = ? AND key = ?", session, key.text());
}

void mark_confirmed(Database& database, SessionId session) {
  database.transaction(
      [&] { database.run("UPDATE sessions SET confirmed = 1 WHERE id = ?", session); });
}

std::vector<Session> unconfirmed_sessions(Database& database) {
  const std::string sql = fmt::format("{} WHERE NOT confirmed", kSessions);
  std::vector<Session> sessions;
  for (auto row = database.query(sql.c_str()); row.executeStep();)
    sessions.push_back(session_from(database, row));
  return sessions;
}

void mark_interrupted(Database& database, SessionId session, const std::string& cause) {
  database.transaction([&] {
    const Session known = find_session(database, session);
    if (known.tally.ending) return;
    Records records;
    v1::Record& last = *records.Add();
    last.set_sequence(known.last_sequence + 1);
    last.set_time_s(known.tally.duration.count());
    last.mutable_ended()->set_reason(v1::SessionEnded::INTERRUPTED);
    last.mutable_ended()->set_detail(cause);
    add_records(database, session, records);
  });
}

v1::Session snapshot_of(Database& database, SessionId session) {
  auto row = database.query("SELECT snapshot FROM sessions WHERE id = ?", session);
  if (!row.executeStep()) fail("there is no session {}", number(session));
  return model::parse_document<v1::Session>(row.getColumn(0).getString());
}

void mark_unwell(Database& database, SessionId session, Seconds time) {
  database.transaction([&] {
    for (const PatientId patient : database.column<PatientId>(
             "UPDATE sessions SET unwell_s = ? WHERE id = ? AND unwell_s IS NULL RETURNING patient",
             time.count(), session))
      audit(database, "felt unwell", patient, fmt::format("session {}", number(session)));
  });
}

}  // namespace limn::db
