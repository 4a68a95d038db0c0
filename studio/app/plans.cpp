#include "studio/app/plans.h"

#include <algorithm>

#include "db/visits.h"
#include "shared/model/built_in.h"
#include "studio/app/library.h"

namespace limn::app {

v1::Step step_for(Workspace& workspace, const db::Patient& patient, const std::string& exercise) {
  const auto found = find_exercise_for(workspace, patient.id, exercise);
  const std::vector<v1::Strategy> strategies = list<v1::Strategy>(workspace);
  const auto usual = std::ranges::find(strategies, found.strategy(), &v1::Strategy::name);
  v1::Step step;
  step.set_exercise(exercise);
  *step.mutable_strategy() = usual == strategies.end() ? strategies.front() : *usual;
  const bool is_left = patient.affected_side == db::AffectedSide::kLeft;
  if (is_left || patient.affected_side == db::AffectedSide::kRight) {
    *step.mutable_task() = found.task();
    step.mutable_task()->set_side(is_left ? v1::SIDE_LEFT : v1::SIDE_RIGHT);
  }
  return step;
}

db::Plan plan_for(Workspace& workspace, const db::Patient& patient) {
  const std::vector<v1::Exercise> exercises = exercises_for(workspace, patient.id);
  db::Plan plan = db::plan_of(workspace.database, patient.id);
  std::erase_if(plan, [&](const v1::Step& step) {
    return std::ranges::count(exercises, step.exercise(), &v1::Exercise::name) == 0;
  });
  if (plan.empty()) plan.push_back(step_for(workspace, patient, exercises.front().name()));
  return plan;
}

SessionRequest request_for(Workspace& workspace, db::PatientId patient, const v1::Step& step) {
  SessionRequest request{.patient = patient,
                         .exercise = find_exercise_for(workspace, patient, step.exercise()),
                         .strategy = step.strategy()};
  if (step.comparison().strategies_size() > 1) request.comparison = step.comparison();
  if (step.has_task()) {
    const v1::Task::Kind kind = request.exercise.task().kind();
    *request.exercise.mutable_task() = step.task();
    request.exercise.mutable_task()->set_kind(kind);
  }
  return request;
}

std::vector<SessionRequest> last_visit(Workspace& workspace, db::PatientId patient) {
  std::vector<SessionRequest> requests;
  if (const std::optional<db::Visit> visit = db::latest_visit(workspace.database, patient)) {
    for (const db::Session& session : visit->sessions)
      requests.push_back(request_of(db::snapshot_of(workspace.database, session.id), patient));
  }
  return requests;
}

db::Patient sample_patient(Workspace& workspace) {
  db::Patient patient{.code = "SAMPLE",
                      .given_name = "Sample",
                      .family_name = "Patient",
                      .notes = "Not a real person. Use this patient to try things out."};
  if (const auto known = db::patient_with_code(workspace.database, patient.code)) return *known;
  patient.id = db::add_patient(workspace.database, patient);
  db::Plan plan;
  for (const char* exercise : {"sort-cubes", "light-buttons", "find-targets"})
    plan.push_back(step_for(workspace, patient, exercise));
  *plan.back().mutable_strategy() = model::built_in_strategy("stepped-help");
  db::save_plan(workspace.database, patient.id, plan);
  return patient;
}

}  // namespace limn::app
