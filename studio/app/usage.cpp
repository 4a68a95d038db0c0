#include "studio/app/usage.h"

#include <algorithm>
#include <functional>

#include "db/plans.h"
#include "shared/content/exercises.h"

namespace limn::app {
namespace {

Usage usage_where(db::Database& database, const std::function<bool(const v1::Step&)>& has_it) {
  Usage usage;
  for (db::Patient& patient : db::list_patients(database)) {
    db::Plan plan = db::plan_of(database, patient.id);
    // As plan_for() does.
    if (plan.empty())
      plan.emplace_back().set_exercise(content::built_in_exercises().front().name());
    if (std::ranges::any_of(plan, has_it)) usage.patients.push_back(std::move(patient));
  }
  for (std::string& title : db::template_titles(database)) {
    if (std::ranges::any_of(db::template_named(database, title), has_it))
      usage.templates.push_back(std::move(title));
  }
  return usage;
}

}  // namespace

Usage usage_of_exercise(Workspace& workspace, const std::string& name) {
  return usage_where(workspace.database,
                     [&](const v1::Step& step) { return step.exercise() == name; });
}

Usage usage_of_strategy(Workspace& workspace, const std::string& name) {
  return usage_where(workspace.database, [&](const v1::Step& step) {
    return step.strategy().name() == name ||
           std::ranges::count(step.comparison().strategies(), name, &v1::Strategy::name) > 0;
  });
}

}  // namespace limn::app
