#pragma once

#include "shared/model/exercise.h"

namespace limn::model {

constexpr int kMaxViewpoints = 32;
constexpr int kMaxPlaces = 32;

/// A position among a scan's viewpoints.
enum class ViewpointIndex : std::uint8_t {};

/// Of a scene that has one.
void validate_scan(const v1::Scene& scene);

/// Turns a scan upright, and into metres.
glm::mat4 home_from_scan(const v1::Scan& scan);

/// In the home's space. A place's is that of its middle.
Pose pose_of(const v1::Viewpoint& viewpoint);
Pose pose_of(const v1::Place& place);

/// Places the home, with its places, so that the patient is at a viewpoint.
void stand_at(const v1::Scene& scene, ViewpointIndex viewpoint, SceneState& state);

}  // namespace limn::model
