#pragma once

#include "db/patients.h"

/// What a therapist records of a patient's course, apart from Limn's own sessions.
namespace limn::db {

enum class GoalId : std::int64_t {};
enum class ScoreId : std::int64_t {};

struct Goal {
  GoalId id{};
  std::string text;
  Date set_on{};
  std::optional<Date> met_on;
  /// If it is to reach a score: the name of the scale, and the score.
  std::string scale;
  std::optional<double> target;
};

/// The result of a test that was taken outside Limn.
struct Score {
  ScoreId id{};
  /// Any name. One that differs only in case from the patient's earlier ones is spelled as they
  /// are.
  std::string scale;
  double value = 0;
  Date taken_on{};
};

/// Each adds one that has no id yet, and otherwise replaces it.
GoalId save_goal(Database& database, PatientId patient, const Goal& goal);
ScoreId save_score(Database& database, PatientId patient, const Score& score);
void remove_goal(Database& database, PatientId patient, GoalId goal);
void remove_score(Database& database, PatientId patient, ScoreId score);

/// Oldest first.
std::vector<Goal> goals_of(Database& database, PatientId patient);
std::vector<Score> scores_of(Database& database, PatientId patient);

}  // namespace limn::db
