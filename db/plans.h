#pragma once

#include "db/patients.h"
#include "limn/v1/session.pb.h"

namespace limn::db {

using Plan = std::vector<v1::Step>;

void save_plan(Database& database, PatientId patient, const Plan& plan);
Plan plan_of(Database& database, PatientId patient);

}  // namespace limn::db
