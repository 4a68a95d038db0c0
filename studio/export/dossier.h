#pragma once

#include "db/goals.h"
#include "db/notes.h"
#include "studio/export/pseudonyms.h"
#include "studio/review/results.h"

namespace limn::exports {

struct Recording {
  db::Session session;
  /// What the export calls it: its id, or if pseudonymised, its place among the patient's.
  std::int64_t number = 0;
  v1::Session snapshot;
  std::vector<db::Note> notes;
  /// For `identifier_for`: it is no other session's, whatever has been restored.
  std::string identity;
  /// The `number` of the first session of its visit.
  std::int64_t visit = 0;
};

/// All that an export may say of one patient. The formats read nothing else, so what is hidden
/// here is hidden in each of them.
class Dossier {
 public:
  /// Pseudonymised dates are moved back further by `earlier`.
  Dossier(db::Database& database, const std::vector<db::SessionId>& sessions, bool pseudonymised,
          std::chrono::days earlier = {});

  bool is_pseudonymised() const { return pseudonyms_.has_value(); }
  const db::Patient& patient() const { return patient_; }
  const std::vector<Recording>& recordings() const { return recordings_; }
  /// Oldest first. A pseudonymised dossier has no goals, as they are free text.
  const std::vector<db::Goal>& goals() const { return goals_; }
  const std::vector<db::Score>& scores() const { return scores_; }

  /// The patient's sessions that are comparable with this one, up to and including it.
  std::vector<db::Session> history_of(const db::Session& session) const;
  /// The latest comparable session of an earlier visit that finished a trial.
  std::optional<Recording> last_time(const db::Session& session) const;
  review::Results results_of(const db::Session& session) const;
  /// Of a session that still runs, those that had arrived when the dossier was opened.
  void for_each_record(const db::Session& session,
                       const std::function<void(const v1::Record&)>& visit) const;

  /// The same whenever this patient is exported in this way, and of no meaning elsewhere.
  ContentHash identifier_for(std::string_view subject) const;

 private:
  Recording recording_of(const db::Session& session) const;

  db::Database& database_;
  std::string secret_;
  std::optional<Pseudonyms> pseudonyms_;
  db::Patient patient_;
  std::vector<db::Session> all_sessions_;
  std::vector<db::SessionId> roll_;
  std::vector<Recording> recordings_;
  std::vector<db::Goal> goals_;
  std::vector<db::Score> scores_;
};

/// Of the same exercise, and both real or both simulated.
bool are_comparable(const db::Session& one, const db::Session& other);

}  // namespace limn::exports
