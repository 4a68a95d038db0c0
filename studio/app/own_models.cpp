#include "studio/app/own_models.h"

#include <algorithm>

#include "shared/assets/import.h"
#include "shared/model/convert.h"
#include "shared/model/exercise.h"

namespace limn::app {
namespace {

/// 1 for a model that fits on a table and is large enough to see.
float scale_to_fit(glm::vec3 size) {
  constexpr glm::vec3 kRoomM{1.0F, 0.8F, 0.5F};
  constexpr float kSmallestM = 0.02F;
  const glm::vec3 excess = size / kRoomM;
  const float most = std::max({excess.x, excess.y, excess.z});
  const float longest = std::max({size.x, size.y, size.z});
  if (longest == 0) fail("all of its triangles lie on one point");
  return most > 1 ? 1 / most : longest < kSmallestM ? 5 * kSmallestM / longest : 1;
}

std::string free_name(const v1::Scene& scene, const std::string& wanted) {
  std::string name = wanted;
  for (int copy = 2; std::ranges::count(scene.objects(), name, &v1::Object::name) > 0; ++copy) {
    name = fmt::format("{} {}", wanted, copy);
  }
  return name;
}

glm::vec3 free_place(const v1::Scene& scene, float width) {
  constexpr float kGapM = 0.03F;
  glm::vec3 place = model::to_glm(scene.spare_place_m());
  float left = 0;
  float right = 0;
  for (const v1::Object& object : scene.objects()) {
    if (!is_own_model(object)) continue;
    left = std::max(left, place.x - object.position_m().x() + object.size_m().x() / 2);
    right = std::max(right, object.position_m().x() - place.x + object.size_m().x() / 2);
  }
  if (left + right > 0)
    place.x += right <= left ? right + kGapM + width / 2 : -(left + kGapM + width / 2);
  return place;
}

}  // namespace

StoredModel store_model(const assets::Store& store, const Path& file) {
  constexpr float kThinnestM = 1e-4F;
  assets::Imported imported = assets::import_model(file);
  return concerning(file.string(), [&] {
    const glm::vec3 size = imported.model.bounds().size();
    const float scale = scale_to_fit(size);

    StoredModel stored{.notes = std::move(imported.warnings)};
    stored.object.set_name(name_of(file));
    stored.object.set_asset(store.put(assets::encode_model(imported.model)).text());
    model::assign(*stored.object.mutable_size_m(), glm::max(size * scale, kThinnestM));
    if (scale != 1) {
      stored.notes.push_back(
          fmt::format("it is shown at {:.3g} times its size, to suit the work surface", scale));
    }
    return stored;
  });
}

void add_model(v1::Exercise& exercise, const StoredModel& model, const std::string& layer) {
  v1::Scene& scene = *exercise.mutable_scene();
  model::layer_index(scene, layer);
  v1::Object object = model.object;
  object.set_name(free_name(scene, object.name()));
  object.set_layer(layer);
  model::assign(*object.mutable_position_m(), free_place(scene, object.size_m().x()));
  *scene.add_objects() = std::move(object);
}

}  // namespace limn::app
