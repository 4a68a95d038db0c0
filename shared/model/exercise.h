#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "limn/v1/exercise.pb.h"
#include "shared/base/space.h"
#include "shared/base/units.h"

namespace limn::model {

constexpr int kMaxLayers = 8;
constexpr int kMaxObjects = 2000;
/// How many objects can have a look of their own at once.
constexpr std::size_t kMaxObjectLooks = 6;

/// Positions in a scene's lists.
enum class LayerIndex : std::uint8_t {};
enum class ObjectIndex : std::uint16_t {};
/// A position in a frame's looks: first the layers', and then those of single objects.
enum class LookIndex : std::uint8_t {};

/// What a task can change about an object.
struct ObjectState {
  Pose pose;
  float glow = 0;  ///< 1 for a lit button.
  /// About the middle of its underside, along its own axes.
  glm::vec3 scale{1};
  /// In place of its layer's.
  std::optional<LookIndex> look;

  bool operator==(const ObjectState&) const = default;
};

/// Every object of a scene at one moment.
struct SceneState {
  /// The places of its scan, if it has one, follow the scene's own objects.
  std::vector<ObjectState> objects;
  /// What the patient should attend to now.
  std::optional<ObjectIndex> target;
  /// From the space of a scanned home to the scene's.
  Pose home;
};

struct Member {
  std::string name;
  LayerIndex layer;
};

/// One for each of a SceneState's objects.
std::vector<Member> members_of(const v1::Scene& scene);

void validate(const v1::Exercise& exercise);
/// All but whether the task has the objects that it needs, which a scene that is being built may
/// lack.
void validate(const v1::Scene& scene);

/// The same trials with no countdown, no sets and no end.
v1::Task endless(v1::Task task);

/// With the usual value in place of 0.
Seconds rest(const v1::Task& task);
/// One of the numbers that particular kinds read.
float setting(const v1::Task& task, int field_number);

LayerIndex layer_index(const v1::Scene& scene, std::string_view name);
Pose starting_pose(const v1::Object& object);
Pose starting_head(const v1::Scene& scene);
SceneState starting_state(const v1::Scene& scene);

}  // namespace limn::model
