#include "db/plans.h"

#include "db/audit.h"
#include "db/database.h"
#include "db/typed_text.h"
#include "shared/model/document.h"

namespace limn::db {
namespace {

Plan plan_from(const std::vector<std::string>& documents) {
  Plan plan;
  for (const std::string& step : documents) plan.push_back(model::parse_document<v1::Step>(step));
  return plan;
}

}  // namespace

void save_plan(Database& database, PatientId patient, const Plan& plan) {
  database.transaction([&] {
    database.run("DELETE FROM steps WHERE patient = ?", patient);
    for (std::size_t i = 0; i < plan.size(); ++i)
      database.run("INSERT INTO steps VALUES (?, ?, ?)", patient, i, model::to_json(plan[i]));
    audit(database, "plan changed", patient, {}, Repeat::kMerge);
  });
}

Plan plan_of(Database& database, PatientId patient) {
  return plan_from(
      database.column("SELECT document FROM steps WHERE patient = ? ORDER BY position", patient));
}

void save_template(Database& database, const std::string& title, const Plan& plan) {
  const std::string line = one_line(title, "template's name");
  if (line.empty()) fail("a template needs a name");
  database.transaction([&] {
    database.run("DELETE FROM template_steps WHERE template = ?", line);
    for (std::size_t i = 0; i < plan.size(); ++i)
      database.run("INSERT INTO template_steps VALUES (?, ?, ?)", line, i, model::to_json(plan[i]));
    audit(database, "library changed", {},
          fmt::format("templates: {} {}", plan.empty() ? "removed" : "saved", line));
  });
}

std::vector<std::string> template_titles(Database& database) {
  return database.column("SELECT DISTINCT template FROM template_steps ORDER BY template");
}

Plan template_named(Database& database, const std::string& title) {
  Plan plan = plan_from(database.column(
      "SELECT document FROM template_steps WHERE template = ? ORDER BY position", title));
  if (plan.empty()) fail("there is no template \"{}\"", title);
  return plan;
}

}  // namespace limn::db
