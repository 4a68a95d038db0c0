#include "studio/export/dossier.h"

#include <algorithm>

#include "db/library.h"
#include "studio/export/roll.h"

namespace limn::exports {

Dossier::Dossier(db::Database& database, const std::vector<db::SessionId>& sessions,
                 bool pseudonymised, std::chrono::days earlier)
    : database_(database), secret_(db::setting(database, "pseudonym_key")) {
  if (sessions.empty()) fail("there are no sessions to export");
  patient_ = db::find_patient(database, db::find_session(database, sessions.front()).patient);
  all_sessions_ = db::list_sessions(database, patient_.id);
  scores_ = db::scores_of(database, patient_.id);
  if (pseudonymised) {
    roll_ = roll_of(database, patient_.id);
    const Pseudonyms& pseudonyms = pseudonyms_.emplace(secret_, patient_, earlier);
    patient_ = pseudonyms.hidden(patient_);
    for (db::Session& session : all_sessions_) session = pseudonyms.hidden(session);
    for (db::Score& score : scores_) score = pseudonyms.hidden(score);
  } else {
    goals_ = db::goals_of(database, patient_.id);
  }

  for (const db::SessionId id : sessions) {
    const auto found = std::ranges::find(all_sessions_, id, &db::Session::id);
    if (found == all_sessions_.end()) {
      if (const std::optional<std::string> reason = db::find_session(database, id).struck)
        fail("session {} was struck out: {}", number(id), *reason);
      fail("this patient has no session {}", number(id));
    }
    recordings_.push_back(recording_of(*found));
  }
}

Recording Dossier::recording_of(const db::Session& session) const {
  const auto number_of = [this](db::SessionId id) -> std::int64_t {
    return pseudonyms_ ? std::ranges::find(roll_, id) - roll_.begin() + 1 : number(id);
  };
  Recording recording{session, number_of(session.id), db::snapshot_of(database_, session.id)};
  recording.visit = number_of(session.visit);
  recording.identity =
      "session " + (session.exported_as
                        ? fmt::format("{} {}", number(*session.exported_as), session.started)
                        : recording.snapshot.key());
  if (pseudonyms_) {
    pseudonyms_->hide(recording.snapshot);
  } else {
    recording.notes = db::notes_of(database_, session.id);
  }
  return recording;
}

std::optional<Recording> Dossier::last_time(const db::Session& session) const {
  std::vector<db::Session> earlier = history_of(session);
  std::erase_if(earlier, [&](const db::Session& other) {
    return other.visit == session.visit || other.tally.trials == 0;
  });
  if (earlier.empty()) return std::nullopt;
  return recording_of(earlier.back());
}

std::vector<db::Session> Dossier::history_of(const db::Session& session) const {
  std::vector<db::Session> history = all_sessions_;
  std::erase_if(history, [&](const db::Session& other) {
    return other.id > session.id || !are_comparable(session, other);
  });
  return history;
}

review::Results Dossier::results_of(const db::Session& session) const {
  review::Results results = review::results_of(database_, session.id);
  results.trials.resize(std::min<std::size_t>(results.trials.size(), session.tally.trials));
  if (!pseudonyms_) return results;
  for (measures::TrialMeasures& measured : results.trials) {
    pseudonyms_->hide(measured.trial);
    measured.strategy = pseudonyms_->alias(measured.strategy);
  }
  for (const auto& [name, title] : std::exchange(results.strategies, {}))
    results.strategies[pseudonyms_->alias(name)] = pseudonyms_->alias(title);
  return results;
}

void Dossier::for_each_record(const db::Session& session,
                              const std::function<void(const v1::Record&)>& visit) const {
  db::for_each_record(database_, session.id, [&](const v1::Record& record) {
    if (record.sequence() > session.last_sequence) return;
    // Poses hold no text, and there are millions of them.
    if (!pseudonyms_ || record.has_poses()) return visit(record);
    v1::Record hidden = record;
    pseudonyms_->hide(hidden);
    visit(hidden);
  });
}

ContentHash Dossier::identifier_for(std::string_view subject) const {
  return content_hash(fmt::format("{}/identifier/{}/{}", secret_,
                                  pseudonyms_ ? patient_.code : patient_.identity, subject));
}

bool are_comparable(const db::Session& one, const db::Session& other) {
  return one.exercise_name == other.exercise_name && one.simulated == other.simulated;
}

}  // namespace limn::exports
