#include "shared/therapy/arrangement.h"

#include "shared/model/convert.h"
#include "shared/model/fit.h"

namespace limn::therapy {
namespace {

/// The table is whatever stands on the floor close in front of the patient.
void raise_table(const v1::Scene& scene, float height_m, model::SceneState& state) {
  constexpr float kCloseM = 1.25F;
  constexpr float kOnTheFloorM = 0.1F;
  const float designed_m = scene.spare_place_m().y();
  for (int i = 0; i < scene.objects_size(); ++i) {
    const v1::Object& object = scene.objects(i);
    model::ObjectState& placed = state.objects[i];
    const glm::vec3 offset = placed.pose.position - model::to_glm(scene.head_m());
    const bool is_close = level_length(offset) < kCloseM && offset.z < 0;
    if (object.shape().kind() == v1::Shape::ROOM ||
        (!is_close && object.role() == v1::Object::SCENERY))
      continue;
    if (placed.pose.position.y > kOnTheFloorM) {
      placed.pose.position.y += height_m - designed_m;
    } else if (designed_m > kOnTheFloorM && object.role() == v1::Object::SCENERY) {
      placed.stretch = height_m / designed_m;
    }
  }
}

}  // namespace

model::SceneState arrange(const v1::Exercise& exercise, const v1::Fit& fit) {
  const v1::Scene& scene = exercise.scene();
  model::SceneState state = model::starting_state(scene);
  raise_table(scene, model::table_height_m(scene, fit), state);
  return state;
}

}  // namespace limn::therapy
