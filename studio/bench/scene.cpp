#include "studio/bench/scene.h"

#include <numbers>

#include "shared/base/colour.h"
#include "shared/content/exercises.h"
#include "shared/model/convert.h"
#include "shared/model/exercise.h"
#include "shared/model/preset.h"

namespace limn::bench {
namespace {

constexpr int kStrips = 16;

void add_strips(const v1::Object& whole, std::vector<v1::Object>& objects) {
  const float width = whole.size_m().x() / kStrips;
  for (int i = 0; i < kStrips; ++i) {
    v1::Object& strip = objects.emplace_back(whole);
    strip.mutable_size_m()->set_x(width);
    strip.mutable_position_m()->set_x((static_cast<float>(i) + 0.5F) * width -
                                      whole.size_m().x() / 2);
  }
}

v1::Object far_wall() {
  v1::Object wall;
  wall.mutable_shape()->set_colour("#d9c7a6");
  wall.set_casts_no_shadow(true);
  model::assign(*wall.mutable_position_m(), {0, 0, -3.5F});
  model::assign(*wall.mutable_size_m(), {5.4F, 2.6F, 0.01F});
  return wall;
}

v1::Preset preset_for(Effects effects, int index) {
  const float shift = static_cast<float>(index % 9) / 8;
  v1::Preset preset;
  if (effects == Effects::kKuwahara) {
    preset.mutable_abstraction()->set_level(4);
    preset.mutable_abstraction()->set_fade(0);
    preset.mutable_abstraction()->set_lines(0);
  }
  if (effects == Effects::kSingle || effects == Effects::kAll) {
    v1::Edges& edges = *preset.mutable_edges();
    edges.set_softness(0.5F);
    edges.set_colour(format_colour({0.3F * shift, 0.1F, 0.3F - 0.3F * shift}));
    edges.set_sensitivity(0.98F + 0.012F * shift);
    edges.set_threshold(4 + shift);
  }
  if (effects == Effects::kAll) {
    preset.mutable_simplify()->set_shades(6 + std::round(4 * shift));
    preset.mutable_simplify()->set_threshold(5 - shift);
    preset.mutable_shadows()->set_contrast(1.2F + shift);
    preset.mutable_shadows()->set_steps(3);
    preset.mutable_radial_desaturation()->set_start_deg(15 + 20 * shift);
    preset.mutable_distance_desaturation()->set_start_m(1.5F + shift);
    preset.mutable_fill()->set_strength(0.05F + 0.2F * shift);
  }
  return model::completed(preset);
}

}  // namespace

v1::Scene layered_scene(int layers, int copies) {
  v1::Scene scene = content::built_in_exercises().front().scene();
  std::vector<v1::Object> objects;
  for (const v1::Object& object : scene.objects()) {
    if (object.name() == "Table") {
      add_strips(object, objects);
    } else {
      objects.push_back(object);
    }
  }
  add_strips(far_wall(), objects);

  const std::size_t originals = objects.size();
  for (int copy = 1; copy < copies; ++copy) {
    const float angle =
        2 * std::numbers::pi_v<float> * static_cast<float>(copy) / static_cast<float>(copies);
    for (std::size_t i = 1; i < originals; ++i) {
      v1::Object object = objects[i];
      model::assign(*object.mutable_position_m(),
                    glm::angleAxis(angle, kUp) * model::to_glm(object.position_m()) * 0.5F);
      if (object.has_size_m())
        model::assign(*object.mutable_size_m(), model::to_glm(object.size_m()) * 0.5F);
      object.mutable_rotation_deg()->set_y(object.rotation_deg().y() + glm::degrees(angle));
      objects.push_back(object);
    }
  }

  scene.clear_layers();
  scene.clear_objects();
  for (int layer = 0; layer < layers; ++layer) scene.add_layers()->set_name(std::to_string(layer));
  for (int i = 0; v1::Object & object : objects) {
    object.set_layer(std::to_string(i++ % layers));
    *scene.add_objects() = std::move(object);
  }
  return scene;
}

model::Looks looks_for(Effects effects, int layers, int variant) {
  model::Looks looks;
  for (int layer = 0; layer < layers; ++layer)
    looks.push_back(preset_for(effects, layer + 4 * variant));
  return looks;
}

}  // namespace limn::bench
