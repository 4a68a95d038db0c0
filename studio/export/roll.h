#pragma once

#include "db/sessions.h"

namespace limn::exports {

/// Every session that was ever this patient's, in the order in which they became so. One that is
/// struck out or moved away keeps its place, so that no correction renumbers the others.
std::vector<db::SessionId> roll_of(db::Database& database, db::PatientId patient);

}  // namespace limn::exports
