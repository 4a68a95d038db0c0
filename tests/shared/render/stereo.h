#pragma once

#include "tests/shared/render/rig.h"

namespace limn::test {

/// How much two views of one scene disagree, in levels of 255. The first is warped into the second
/// with depth, both are blurred over 5x5 pixels, and the mean difference is taken over all that
/// both can see.
double disagreement(const Capture& from, const Eye& from_eye, const Capture& to, const Eye& to_eye);

}  // namespace limn::test
