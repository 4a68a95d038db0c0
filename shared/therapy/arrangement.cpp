#include "shared/therapy/arrangement.h"

#include <algorithm>

#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/model/task_kind.h"
#include "shared/therapy/reach.h"

namespace limn::therapy {
namespace {

/// A change to the whole workplace, seen from above.
struct Move {
  glm::vec3 pivot;
  float scale = 1;
  glm::vec3 shift{0};

  glm::vec3 operator()(glm::vec3 place) const { return pivot + (place - pivot) * scale + shift; }
};

/// The least move that brings every place within reach, or failing that, the one that comes
/// nearest.
Move move_into_reach(const std::vector<glm::vec3>& places, const Envelope& envelope,
                     glm::vec3 pivot) {
  const auto excess_m = [&](const Move& move) {
    float most = 0;
    for (const glm::vec3 place : places) most = std::max(most, envelope.excess_m(move(place)));
    return most;
  };
  // A millimetre out of reach costs more than any move, and a step of shrinking more than any
  // slide.
  const auto cost = [&](const Move& move) {
    return 1e5F * excess_m(move) + 20 * (1 - move.scale) + glm::length(move.shift);
  };
  Move best{pivot};
  float least = cost(best);
  for (int percent = 100; percent >= 40 && least > 0; percent -= 5) {
    for (int nearer_cm = 0; nearer_cm <= 12; nearer_cm += 2) {
      for (int aside_cm = -30; aside_cm <= 30; aside_cm += 3) {
        const Move move{pivot, static_cast<float>(percent) / 100,
                        glm::vec3(aside_cm, 0, nearer_cm) / 100.0F};
        if (const float found = cost(move); found < least)
          std::tie(best, least) = std::pair(move, found);
      }
    }
  }
  return best;
}

bool is_at_workplace(const v1::Object& object, glm::vec3 head) {
  constexpr float kCloseM = 1.25F;
  const glm::vec3 offset = model::to_glm(object.position_m()) - head;
  return object.role() != v1::Object::SCENERY || (object.shape().kind() != v1::Shape::ROOM &&
                                                  level_length(offset) < kCloseM && offset.z < 0);
}

}  // namespace

model::SceneState arrange(const v1::Exercise& exercise, const v1::Fit& fit) {
  constexpr float kOnTheFloorM = 0.1F;
  const v1::Scene& scene = exercise.scene();
  const glm::vec3 head = model::to_glm(scene.head_m());
  const float designed_m = scene.spare_place_m().y();
  const float height_m = model::table_height_m(scene, fit);

  std::vector<glm::vec3> places;
  for (const v1::Object& object : scene.objects()) {
    if (object.role() != v1::Object::SCENERY && !model::kind_of(exercise.task()).spreads())
      places.push_back(model::to_glm(object.position_m()));
  }
  const Move move =
      move_into_reach(places, Envelope(exercise, fit), {head.x, designed_m, head.z - 0.25F});

  model::SceneState state = model::starting_state(scene);
  if (move.scale == 1 && move.shift == glm::vec3(0) && height_m == designed_m) return state;
  for (int i = 0; i < scene.objects_size(); ++i) {
    if (!is_at_workplace(scene.objects(i), head)) continue;
    glm::vec3& place = state.objects[i].pose.position;
    const float base_m = place.y;
    place = move(place) + kUp * (height_m - designed_m);
    state.objects[i].scale = glm::vec3(move.scale);
    if (base_m > kOnTheFloorM) continue;
    place.y = base_m;
    if (designed_m > kOnTheFloorM && scene.objects(i).role() == v1::Object::SCENERY)
      state.objects[i].scale.y = height_m / designed_m;
  }
  return state;
}

}  // namespace limn::therapy
