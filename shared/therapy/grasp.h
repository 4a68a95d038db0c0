#pragma once

#include "limn/v1/fit.pb.h"
#include "shared/therapy/body.h"

namespace limn::therapy {

/// How far a bare hand has closed, from 0 to 1. A pinch is the thumb's tip nearing that of the
/// index or the middle finger; a whole-hand grasp is the four fingers' mean bend.
float closure(const model::Skeleton& skeleton, v1::Arm::Grasp grasp);

/// Whether a hand counts as closed. It opens well short of where it closed, so that a tremor does
/// not drop what it holds.
bool is_closed(const Hand& hand, const v1::Arm& arm, bool was_closed);

}  // namespace limn::therapy
