#pragma once

#include "limn/v1/fit.pb.h"
#include "shared/model/exercise.h"
#include "shared/model/overlay.h"

namespace limn::therapy {

struct Opening {
  model::SceneState state;
  model::Overlay overlay;
};

/// The scene as the patient sees it when the first trial starts.
Opening opening_of(const v1::Exercise& exercise, const v1::Fit& fit = {});

/// Every object where the exercise has it, with a curve to trace if there is one. Only the scene
/// need be valid.
Opening as_designed(const v1::Exercise& exercise);

}  // namespace limn::therapy
