#pragma once

#include "limn/v1/fit.pb.h"
#include "shared/model/exercise.h"

namespace limn::therapy {

/// Where an exercise's objects stand for one patient: the table at their height, with all that is
/// on it.
model::SceneState arrange(const v1::Exercise& exercise, const v1::Fit& fit);

}  // namespace limn::therapy
