#include "studio/app/plans.h"

#include <algorithm>

#include <google/protobuf/util/message_differencer.h>

#include "db/audit.h"
#include "db/fits.h"
#include "db/visits.h"
#include "shared/model/built_in.h"
#include "shared/model/preset.h"
#include "studio/app/library.h"
#include "studio/app/sides.h"

namespace limn::app {
namespace {

using google::protobuf::util::MessageDifferencer;

constexpr const char* kSideCorrected = "side corrected";

bool side_corrected_since(db::Database& database, const db::Session& session) {
  return std::ranges::any_of(db::audit_trail(database), [&](const db::AuditEntry& entry) {
    return entry.action == kSideCorrected && entry.patient == session.patient &&
           entry.at >= session.started;
  });
}

/// Each takes the hand of the plan's next step that has its exercise, or else the affected one.
void follow_correction(Workspace& workspace, const db::Patient& patient,
                       std::vector<SessionRequest>& requests) {
  db::Plan plan = plan_for(workspace, patient);
  for (SessionRequest& request : requests) {
    v1::Side hand = affected_hand(patient);
    const auto step = std::ranges::find(plan, request.exercise.name(), &v1::Step::exercise);
    if (step != plan.end()) {
      hand = request_for(workspace, patient.id, *step).exercise.task().side();
      plan.erase(step);
    }
    request.exercise.mutable_task()->set_side(hand);
    lead_toward(side_to_attend(patient), request.strategy, request.comparison);
  }
}

Carried carry_plan(Workspace& workspace, const db::Patient& before, const db::Patient& patient) {
  const v1::Side from = affected_hand(before);
  const v1::Side to = affected_hand(patient);
  db::Plan plan = plan_for(workspace, before);
  Carried carried;
  for (int place = 1; v1::Step & step : plan) {
    const v1::Task task = request_for(workspace, patient.id, step).exercise.task();
    if (from != to && task.side() != to) {
      const bool follows = !step.has_task() || task.side() == from;
      (follows ? carried.moved : carried.kept).push_back(place);
      if (follows) (*step.mutable_task() = task).set_side(to);
    }
    if (side_to_attend(before) != side_to_attend(patient) &&
        lead_toward(side_to_attend(patient), step))
      carried.turned.push_back(place);
    ++place;
  }
  if (!carried.moved.empty() || !carried.turned.empty())
    db::save_plan(workspace.database, patient.id, plan);
  return carried;
}

/// In mirror therapy it is the sound hand that moves both.
bool carry_mirror(db::Database& database, const db::Patient& patient) {
  v1::Fit fit = db::fit_of(database, patient.id);
  if (fit.mirror_from() == v1::SIDE_NONE || fit.mirror_from() != affected_hand(patient))
    return false;
  fit.set_mirror_from(other_side(fit.mirror_from()));
  db::save_fit(database, patient.id, fit);
  return true;
}

}  // namespace

v1::Step step_for(Workspace& workspace, const db::Patient& patient, const std::string& exercise) {
  const auto found = find_exercise_for(workspace, patient.id, exercise);
  const std::vector<v1::Strategy> strategies = list<v1::Strategy>(workspace);
  const auto usual = std::ranges::find(strategies, found.strategy(), &v1::Strategy::name);
  v1::Step step;
  step.set_exercise(exercise);
  *step.mutable_strategy() = usual == strategies.end() ? strategies.front() : *usual;
  if (affected_hand(patient) != v1::SIDE_NONE)
    (*step.mutable_task() = found.task()).set_side(affected_hand(patient));
  return step;
}

v1::Step with_exercise(Workspace& workspace, const db::Patient& patient, const v1::Step& step,
                       const std::string& exercise) {
  const auto task_of = [&](const v1::Step& each) -> v1::Task {
    return request_for(workspace, patient.id, each).exercise.task();
  };
  const v1::Step usual = step_for(workspace, patient, step.exercise());
  v1::Step next = step_for(workspace, patient, exercise);
  if (!MessageDifferencer::Equals(step.strategy(), usual.strategy()))
    *next.mutable_strategy() = step.strategy();
  if (step.has_comparison()) *next.mutable_comparison() = step.comparison();

  const v1::Task usual_task = task_of(usual);
  v1::Task chosen = task_of(step);
  v1::Task task = task_of(next);
  std::vector<model::Field> changed;
  for (int i = 0; i < v1::Task::descriptor()->field_count(); ++i) {
    const model::Field field = v1::Task::descriptor()->field(i);
    const bool applies =
        field->number() != v1::Task::kInstructionsFieldNumber || chosen.kind() == task.kind();
    if (applies && !MessageDifferencer().CompareWithFields(chosen, usual_task, {field}, {field}))
      changed.push_back(field);
  }
  v1::Task::GetReflection()->SwapFields(&task, &chosen, changed);
  if (!changed.empty()) *next.mutable_task() = task;
  return next;
}

void keep_what_is_offered(Workspace& workspace, db::PatientId patient, db::Plan& plan) {
  const std::vector<v1::Exercise> exercises = exercises_for(workspace, patient);
  std::erase_if(plan, [&](const v1::Step& step) {
    return std::ranges::count(exercises, step.exercise(), &v1::Exercise::name) == 0;
  });
}

db::Plan plan_for(Workspace& workspace, const db::Patient& patient) {
  db::Plan plan = db::plan_of(workspace.database, patient.id);
  keep_what_is_offered(workspace, patient.id, plan);
  if (plan.empty())
    plan.push_back(
        step_for(workspace, patient, exercises_for(workspace, patient.id).front().name()));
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

Carried update_patient(Workspace& workspace, const db::Patient& patient) {
  db::Database& database = workspace.database;
  Carried carried;
  database.transaction([&] {
    const db::Patient before = db::find_patient(database, patient.id);
    db::update_patient(database, patient);
    const bool has_other_hand = affected_hand(before) != affected_hand(patient);
    if (!has_other_hand && side_to_attend(before) == side_to_attend(patient)) return;
    carried = carry_plan(workspace, before, patient);
    carried.mirror_turned = has_other_hand && carry_mirror(database, patient);
    db::audit(database, kSideCorrected, patient.id);
  });
  return carried;
}

std::vector<SessionRequest> last_visit(Workspace& workspace, db::PatientId patient) {
  std::vector<SessionRequest> requests;
  const std::optional<db::Visit> visit = db::latest_visit(workspace.database, patient);
  if (!visit) return requests;
  for (const db::Session& session : visit->sessions)
    requests.push_back(request_of(db::snapshot_of(workspace.database, session.id), patient));
  if (side_corrected_since(workspace.database, visit->first()))
    follow_correction(workspace, db::find_patient(workspace.database, patient), requests);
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
