#pragma once

#include "db/patients.h"
#include "limn/v1/session.pb.h"

namespace limn::db {

using Plan = std::vector<v1::Step>;

void save_plan(Database& database, PatientId patient, const Plan& plan);
Plan plan_of(Database& database, PatientId patient);

/// A template is a plan that is nobody's. It replaces any whose title differs only in case, and one
/// with no steps deletes it.
void save_template(Database& database, const std::string& title, const Plan& plan);
/// In order.
std::vector<std::string> template_titles(Database& database);
Plan template_named(Database& database, const std::string& title);

}  // namespace limn::db
