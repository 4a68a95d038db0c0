#include "db/fits.h"

#include "db/audit.h"
#include "db/database.h"
#include "db/records.h"
#include "shared/model/convert.h"
#include "shared/model/document.h"
#include "shared/model/fit.h"

namespace limn::db {

void save_fit(Database& database, PatientId patient, const v1::Fit& fit) {
  model::validate(fit);
  database.transaction([&] {
    database.run("REPLACE INTO fits VALUES (?, ?)", patient,
                 model::to_json(model::without_reach(fit)));
    audit(database, "fit changed", patient, {}, Repeat::kMerge);
  });
}

v1::Fit fit_of(Database& database, PatientId patient) {
  v1::Fit fit;
  auto row = database.query("SELECT document FROM fits WHERE patient = ?", patient);
  if (row.executeStep()) model::parse_document(row.getColumn(0).getString(), fit);

  static_assert(v1::Record::kCalibrated == 21, "the index of calibrations names this number");
  for_each_record(
      database.query(
          "SELECT record FROM sessions CROSS JOIN records INDEXED BY calibrations ON session = id"
          " WHERE patient = ? AND struck IS NULL AND kind = 21 ORDER BY NOT simulated, id, "
          "sequence",
          patient),
      [&](const v1::Record& record) {
        const std::optional<Side> side = model::to_side(record.calibrated().hand());
        if (side && record.calibrated().has_reach())
          *model::arm_of(fit, *side).mutable_reach() = record.calibrated().reach();
      });
  return fit;
}

}  // namespace limn::db
