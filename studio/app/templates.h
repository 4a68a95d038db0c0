#pragma once

#include "db/plans.h"
#include "studio/app/workspace.h"

/// Plans that are nobody's, to start any patient's from.
namespace limn::app {

/// As it is stored: for a patient whose left side is affected, whoever it was made for.
constexpr v1::Side kTemplatesAffectedHand = v1::SIDE_LEFT;

/// Nothing of the patient goes into it: no exercise in their home or named after them, no
/// instructions typed for them, and no picture or name in a look that is theirs alone. Returns how
/// many steps were left out. Fails if that is all of them, or if the title names the patient.
int save_as_template(Workspace& workspace, const db::Patient& patient, const db::Plan& plan,
                     const std::string& title);

/// With hands and looks turned to suit the patient, and without exercises that they cannot have.
/// Fails if that leaves none.
db::Plan plan_from_template(Workspace& workspace, const db::Patient& patient,
                            const std::string& title);

}  // namespace limn::app
