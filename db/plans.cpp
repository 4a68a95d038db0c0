#include "db/plans.h"

#include "db/audit.h"
#include "db/database.h"
#include "shared/model/document.h"

namespace limn::db {

void save_plan(Database& database, PatientId patient, const Plan& plan) {
  database.transaction([&] {
    database.run("DELETE FROM steps WHERE patient = ?", patient);
    for (std::size_t i = 0; i < plan.size(); ++i)
      database.run("INSERT INTO steps VALUES (?, ?, ?)", patient, i, model::to_json(plan[i]));
    audit(database, "plan changed", patient, {}, Repeat::kMerge);
  });
}

Plan plan_of(Database& database, PatientId patient) {
  Plan plan;
  for (auto row = database.query("SELECT document FROM steps WHERE patient = ? ORDER BY position",
                                 patient);
       row.executeStep();)
    plan.push_back(model::parse_document<v1::Step>(row.getColumn(0).getString()));
  return plan;
}

}  // namespace limn::db
