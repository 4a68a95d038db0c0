#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "limn/v1/exercise.pb.h"
#include "shared/base/space.h"

namespace limn::model {

constexpr int kMaxLayers = 8;
constexpr int kMaxObjects = 2000;

/// Positions in a scene's lists.
enum class LayerIndex : std::uint8_t {};
enum class ObjectIndex : std::uint16_t {};

/// What a task can change about an object.
struct ObjectState {
  Pose pose;
  float glow = 0;  ///< 1 for a lit button.
  /// Multiplies its height, as a table's legs grow when it is raised.
  float stretch = 1;
};

/// Every object of a scene at one moment.
struct SceneState {
  std::vector<ObjectState> objects;
  /// What the patient should attend to now.
  std::optional<ObjectIndex> target;
};

void validate(const v1::Exercise& exercise);

LayerIndex layer_index(const v1::Scene& scene, std::string_view name);
Pose starting_pose(const v1::Object& object);
Pose starting_head(const v1::Scene& scene);
SceneState starting_state(const v1::Scene& scene);

}  // namespace limn::model
