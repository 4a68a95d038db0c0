#pragma once

#include "db/patients.h"
#include "limn/v1/fit.pb.h"

namespace limn::db {

/// Its reaches are not saved: they come from the calibrations in the patient's sessions.
void save_fit(Database& database, PatientId patient, const v1::Fit& fit);

/// With each arm's newest reach. One that was simulated never takes the place of a real one.
v1::Fit fit_of(Database& database, PatientId patient);

}  // namespace limn::db
