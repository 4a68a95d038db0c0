#pragma once

#include "db/patients.h"
#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"

namespace limn::db {

/// Replaces any exercise of the same name.
void save_exercise(Database& database, const v1::Exercise& exercise);
std::vector<v1::Exercise> saved_exercises(Database& database);

struct PlanStep {
  std::string exercise;
  v1::Strategy strategy;
};

/// The first step of a patient's plan.
void save_plan_step(Database& database, PatientId patient, const PlanStep& step);
std::optional<PlanStep> plan_step(Database& database, PatientId patient);

}  // namespace limn::db
