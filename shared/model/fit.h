#pragma once

#include <array>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/fit.pb.h"
#include "shared/base/space.h"

namespace limn::model {

/// The directions of a Reach's distances. Right is positive.
inline constexpr std::array kReachBearingsDeg{-60.0F, -30.0F, 0.0F, 30.0F, 60.0F};

constexpr float kLongestReachM = 1.5F;
constexpr float kLowestTableM = 0.45F;
constexpr float kHighestTableM = 1.3F;
constexpr float kMostGain = 3;
constexpr float kLeastGraspThreshold = 0.05F;
constexpr float kLeastLeanLimitM = 0.03F;
constexpr float kMostLeanLimitM = 0.5F;

void validate(const v1::Fit& fit);

const v1::Arm& arm_of(const v1::Fit& fit, Side side);
v1::Arm& arm_of(v1::Fit& fit, Side side);
v1::Fit without_reach(v1::Fit fit);
/// With the usual values in place of 0.
float grasp_threshold(const v1::Arm& arm);
float gain(const v1::Arm& arm);
float dwell_s(const v1::Arm& arm);
float lean_limit_m(const v1::Fit& fit);

/// Where the patient's head belongs in the scene, and where it looks.
Pose fitted_head(const v1::Scene& scene, const v1::Fit& fit);
/// The height of the work surface.
float table_height_m(const v1::Scene& scene, const v1::Fit& fit);

}  // namespace limn::model
