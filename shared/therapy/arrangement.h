#pragma once

#include "limn/v1/fit.pb.h"
#include "shared/model/exercise.h"

namespace limn::therapy {

/// Where an exercise's objects stand for one patient. The table is whatever stands on the floor
/// close in front of them. With all that is on it, it is raised to their height, slid toward their
/// reach, and shrunk only if sliding is not enough.
model::SceneState arrange(const v1::Exercise& exercise, const v1::Fit& fit);

}  // namespace limn::therapy
