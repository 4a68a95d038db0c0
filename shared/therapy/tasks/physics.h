#pragma once

#include <memory>

#include "shared/assets/scene_content.h"

namespace limn::therapy {

/// Gives a scene's items and distractors weight, and lets them collide with each other, the floor,
/// and the triangles of whatever else is near the patient. A loose thing lies still until it is
/// disturbed, and collides as its convex hull.
class Physics {
 public:
  Physics(const v1::Scene& scene, const assets::SceneContent& content);
  ~Physics();

  /// Stands every object where `state` has it.
  void arrange(const model::SceneState& state);
  void place(model::ObjectIndex loose, const Pose& pose);

  /// Draws a thing toward a pose until it is dropped: the heavier, the further behind. What is in
  /// the way stops it.
  void carry(model::ObjectIndex loose, const Pose& toward);
  void drop();

  void advance(Seconds step);
  /// Nothing while it lies exactly where it was placed.
  std::optional<Pose> pose_of(model::ObjectIndex loose) const;
  bool is_still(model::ObjectIndex loose) const;

 private:
  struct World;
  std::unique_ptr<World> world_;
};

}  // namespace limn::therapy
