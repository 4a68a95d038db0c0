#pragma once

#include "db/patients.h"
#include "limn/v1/session.pb.h"

/// What in a plan depends on which side of the patient is affected.
namespace limn::app {

/// Takes away the name of a preset that is no longer what the name stands for.
void unname(v1::Preset& preset);

/// The affected one; or SIDE_NONE, for both, unless just one side is known to be affected.
v1::Side affected_hand(const db::Patient& patient);
/// Where looks should lead their attention: to the side of their neglect, or else the affected one.
v1::Side side_to_attend(const db::Patient& patient);
/// That of SIDE_NONE is itself.
v1::Side other_side(v1::Side side);

/// Turns round each veil or mask that leads the eyes away from `side`, in a look and in those that
/// it is compared with. Returns whether there was one.
bool lead_toward(v1::Side side, v1::Strategy& look, v1::Comparison& comparison);
bool lead_toward(v1::Side side, v1::Step& step);

}  // namespace limn::app
