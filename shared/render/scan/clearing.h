#pragma once

#include "shaders/scan/interface.h"
#include "shared/assets/scene_content.h"

namespace limn::render {

/// Keeps a scan's furniture from hiding the task. Nothing of the scan is drawn in the wedge from
/// the patient's head to the work surface. Hands and what they carry leave that wedge, so within
/// reach the scan also gives way to every mesh. A scene with no task has no clearing.
class Clearing {
 public:
  explicit Clearing(const assets::SceneContent& content);

  shader::Clearing on_grid(const glm::mat4& world_from_grid) const;

 private:
  /// In the world.
  shader::Clearing clearing_{};
};

}  // namespace limn::render
