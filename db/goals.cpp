#include "db/goals.h"

#include <cmath>

#include "db/audit.h"
#include "db/database.h"
#include "db/typed_text.h"
#include "shared/base/text.h"

namespace limn::db {
namespace {

double checked_score(double value) {
  constexpr double kLargest = 1e6;
  if (!(std::abs(value) <= kLargest)) fail("a score is a number from -{0} to {0}", kLargest);
  return value;
}

std::string past_day(Date date) {
  if (is_in_the_future(date)) fail("{} has not come yet", format_date(date));
  return format_date(date);
}

std::string known_spelling(Database& database, PatientId patient, ScoreId but,
                           const std::string& scale) {
  const std::string name = one_line(scale, "name of the test");
  const auto known = database.column(
      "SELECT scale FROM scores WHERE patient = ? AND id != ? AND scale = ? COLLATE NOCASE",
      patient, but, name);
  return known.empty() ? name : known.front();
}

}  // namespace

GoalId save_goal(Database& database, PatientId patient, const Goal& goal) {
  check_prose(goal.text, "goal");
  if (trim(goal.text).empty()) fail("a goal needs some words");
  GoalId id = goal.id;
  database.transaction([&] {
    find_patient(database, patient);
    if (id != GoalId{} &&
        !database.has_row("SELECT 1 FROM goals WHERE id = ? AND patient = ?", id, patient))
      fail("the patient has no goal {}", number(id));
    id = database.insert<GoalId>(
        "REPLACE INTO goals VALUES (nullif(?, 0), ?, ?, ?, nullif(?, ''), ?, iif(?, ?, NULL))", id,
        patient, std::string(trim(goal.text)), past_day(goal.set_on),
        goal.met_on ? past_day(*goal.met_on) : "",
        known_spelling(database, patient, {}, goal.scale), goal.target.has_value(),
        checked_score(goal.target.value_or(0)));
    audit(database, "goal saved", patient);
  });
  return id;
}

ScoreId save_score(Database& database, PatientId patient, const Score& score) {
  if (trim(score.scale).empty()) fail("a score needs the name of its test");
  ScoreId id = score.id;
  database.transaction([&] {
    find_patient(database, patient);
    if (id != ScoreId{} &&
        !database.has_row("SELECT 1 FROM scores WHERE id = ? AND patient = ?", id, patient))
      fail("the patient has no score {}", number(id));
    id = database.insert<ScoreId>("REPLACE INTO scores VALUES (nullif(?, 0), ?, ?, ?, ?)", id,
                                  patient, known_spelling(database, patient, id, score.scale),
                                  checked_score(score.value), past_day(score.taken_on));
    audit(database, "score saved", patient);
  });
  return id;
}

void remove_goal(Database& database, PatientId patient, GoalId goal) {
  database.transaction([&] {
    if (database.query("DELETE FROM goals WHERE id = ? AND patient = ?", goal, patient).exec() == 0)
      fail("the patient has no goal {}", number(goal));
    audit(database, "goal removed", patient);
  });
}

void remove_score(Database& database, PatientId patient, ScoreId score) {
  database.transaction([&] {
    if (database.query("DELETE FROM scores WHERE id = ? AND patient = ?", score, patient).exec() ==
        0)
      fail("the patient has no score {}", number(score));
    audit(database, "score removed", patient);
  });
}

std::vector<Goal> goals_of(Database& database, PatientId patient) {
  std::vector<Goal> goals;
  for (auto row = database.query("SELECT id, text, set_on, met_on, scale, target FROM goals"
                                 " WHERE patient = ? ORDER BY set_on, id",
                                 patient);
       row.executeStep();) {
    const auto text = [&](int column) { return row.getColumn(column).getString(); };
    Goal goal{GoalId{row.getColumn(0).getInt64()}, text(1), parse_date(text(2)), {}, text(4)};
    if (!row.isColumnNull(3)) goal.met_on = parse_date(text(3));
    if (!row.isColumnNull(5)) goal.target = row.getColumn(5).getDouble();
    goals.push_back(std::move(goal));
  }
  return goals;
}

std::vector<Score> scores_of(Database& database, PatientId patient) {
  std::vector<Score> scores;
  for (auto row = database.query(
           "SELECT id, scale, value, taken_on FROM scores WHERE patient = ? ORDER BY taken_on, id",
           patient);
       row.executeStep();) {
    scores.push_back({ScoreId{row.getColumn(0).getInt64()}, row.getColumn(1).getString(),
                      row.getColumn(2).getDouble(), parse_date(row.getColumn(3).getString())});
  }
  return scores;
}

}  // namespace limn::db
