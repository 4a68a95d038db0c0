#include "db/exercises.h"

#include "db/database.h"
#include "shared/model/document.h"

namespace limn::db {

void save_exercise(Database& database, const v1::Exercise& exercise) {
  database.run("REPLACE INTO exercises VALUES (?, ?)", exercise.name(), model::to_json(exercise));
}

std::vector<v1::Exercise> saved_exercises(Database& database) {
  std::vector<v1::Exercise> exercises;
  for (auto row = database.query("SELECT document FROM exercises ORDER BY name");
       row.executeStep();) {
    exercises.push_back(model::parse_document<v1::Exercise>(row.getColumn(0).getString()));
  }
  return exercises;
}

void save_plan_step(Database& database, PatientId patient, const PlanStep& step) {
  database.run("REPLACE INTO plan_steps VALUES (?, 0, ?, ?)", patient, step.exercise,
               model::to_json(step.strategy));
}

std::optional<PlanStep> plan_step(Database& database, PatientId patient) {
  auto row = database.query(
      "SELECT exercise, strategy FROM plan_steps WHERE patient = ? AND position = 0", patient);
  if (!row.executeStep()) return std::nullopt;
  return PlanStep{row.getColumn(0).getString(),
                  model::parse_document<v1::Strategy>(row.getColumn(1).getString())};
}

}  // namespace limn::db
