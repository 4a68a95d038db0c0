#pragma once

#include <functional>

#include "db/patients.h"
#include "db/ratings.h"
#include "limn/v1/journal.pb.h"
#include "limn/v1/session.pb.h"
#include "shared/base/digest.h"
#include "shared/base/units.h"

namespace SQLite {
class Statement;
}

namespace limn::db {

using Records = google::protobuf::RepeatedPtrField<v1::Record>;

/// What a session's records come to.
struct Tally {
  Seconds duration{0};
  int trials = 0;
  int successes = 0;
  /// Absent while the session runs, and if the end of its journal never arrived.
  std::optional<v1::SessionEnded> ending;

  void add(const v1::Record& record);
  /// "stopped", "time_up", "completed", "interrupted", or "incomplete" if there is no ending.
  std::string ending_name() const;
};

struct Session {
  SessionId id;
  SessionKey key;
  std::string patient_code;
  bool simulated;
  /// In UTC, as ISO 8601.
  std::string started;
  std::string exercise_name;
  std::string exercise_title;
  std::uint64_t last_sequence = 0;
  Tally tally;
  PatientId patient{};
  /// The first of the sessions that were run together.
  SessionId visit{};
  /// Of that whole visit.
  Ratings before;
  Ratings after;
  /// When the patient first felt unwell, if they did.
  std::optional<Seconds> unwell;
  /// Why it was struck out, if it was.
  std::optional<std::string> struck;
  /// What its exports go by in place of `key`, if it is older than that rule.
  std::optional<SessionId> exported_as;
};

enum class Struck { kLeftOut, kIncluded };

SessionId add_session(Database& database, PatientId patient, const v1::Session& snapshot,
                      bool simulated, std::optional<SessionId> visit = {});
/// For one that the station would not start.
void remove_refused_session(Database& database, SessionId session);

/// Oldest first.
std::vector<Session> list_sessions(Database& database, std::optional<PatientId> patient = {},
                                   Struck struck = Struck::kLeftOut);
Session find_session(Database& database, SessionId session);
bool has_session(Database& database, SessionId session, const SessionKey& key);

/// Those whose journals a station may still hold.
std::vector<Session> unconfirmed_sessions(Database& database);
void mark_confirmed(Database& database, SessionId session);
/// Ends one whose journal is known to hold no more.
void mark_interrupted(Database& database, SessionId session, const std::string& cause);

v1::Session snapshot_of(Database& database, SessionId session);

/// Only the first time counts. A journal that says so has the same effect.
void mark_unwell(Database& database, SessionId session, Seconds time);

/// All or none. A record that is already there is skipped, so a journal can be read twice.
void add_records(Database& database, SessionId session, const Records& records);
/// In order, and one at a time.
void for_each_record(Database& database, SessionId session,
                     const std::function<void(const v1::Record&)>& visit);

}  // namespace limn::db
