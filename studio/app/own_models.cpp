#include "studio/app/own_models.h"

#include <algorithm>

#include "shared/assets/import.h"
#include "shared/model/convert.h"
#include "shared/model/exercise.h"

namespace limn::app {
namespace {

void stand_upright(assets::Model& model) {
  const glm::mat3 z_to_y(kRight, kAhead, kUp);
  for (assets::Part& part : model.parts) part.mesh.transform(z_to_y);
}

float largest(glm::vec3 values) { return std::max({values.x, values.y, values.z}); }

bool is_doubtful(glm::vec3 size_m, bool unit_is_declared) {
  return largest(size_m) < 0.01F || largest(size_m) > (unit_is_declared ? 12.0F : 3.0F);
}

/// 1 for a model that fits on a table and is large enough to see.
float scale_to_fit(glm::vec3 size) {
  constexpr glm::vec3 kRoomM{1.0F, 0.8F, 0.5F};
  constexpr float kSmallestM = 0.02F;
  const float most = largest(size / kRoomM);
  const float longest = largest(size);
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

StoredModel store_model(const assets::Store& store, const Path& file, const OnProgress& progress) {
  constexpr float kThinnestM = 1e-4F;
  assets::Imported imported = assets::import_model(file, progress);
  return concerning(file.string(), [&] {
    if (imported.z_up) stand_upright(imported.model);
    const glm::vec3 size_in_units = imported.model.bounds().size();
    const float metres_per_unit = imported.metres_per_unit.value_or(1);
    const glm::vec3 size = size_in_units * metres_per_unit;
    const float scale = scale_to_fit(size);

    StoredModel stored{.notes = std::move(imported.warnings),
                       .size_in_units = size_in_units,
                       .metres_per_unit = metres_per_unit,
                       .size_is_doubtful = is_doubtful(size, imported.metres_per_unit.has_value())};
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
