#include "studio/app/own_models.h"

#include <algorithm>

#include "shared/assets/import.h"
#include "shared/model/convert.h"
#include "shared/model/exercise.h"
#include "studio/app/scene_edits.h"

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
  constexpr float kSmallestM = 0.02F;
  const float most = largest(size / kRoomOnTableM);
  const float longest = largest(size);
  if (longest == 0) fail("all of its triangles lie on one point");
  return most > 1 ? 1 / most : longest < kSmallestM ? 5 * kSmallestM / longest : 1;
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

    StoredModel stored{.warnings = std::move(imported.warnings),
                       .scale = scale,
                       .size_in_units = size_in_units,
                       .metres_per_unit = metres_per_unit,
                       .size_is_doubtful = is_doubtful(size, imported.metres_per_unit.has_value())};
    stored.object.set_name(name_of(file));
    stored.object.set_asset(store.put(assets::encode_model(imported.model)).text());
    model::assign(*stored.object.mutable_size_m(), glm::max(size * scale, kThinnestM));
    return stored;
  });
}

void add_model(v1::Exercise& exercise, const StoredModel& model, const std::string& layer) {
  v1::Scene& scene = *exercise.mutable_scene();
  model::layer_index(scene, layer);
  v1::Object object = model.object;
  object.set_layer(layer);
  add_object(scene, std::move(object));
}

}  // namespace limn::app
