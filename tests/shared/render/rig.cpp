#include "tests/shared/render/rig.h"

#include "shared/assets/furniture.h"
#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/model/document.h"
#include "shared/model/preset.h"
#include "shared/render/stills/photograph.h"
#include "shared/therapy/opening.h"

namespace limn::test {
namespace {

assets::SceneContent content_of(const v1::Exercise& exercise) {
  const assets::Store store(cache_folder() / "assets");
  return assets::load_scene(assets::with_furniture_stored(exercise.scene(), store), store);
}

}  // namespace

const gpu::Device& device() {
  // Never destroyed: the validation layer's own statics may be gone by then.
  static const auto* const shared = new gpu::Device;
  return *shared;
}

const v1::Exercise& built_in_exercise(const std::string& name) {
  return model::find_named(content::built_in_exercises(), name, "exercise");
}

v1::Preset look(const std::string& json) {
  const auto preset = model::parse_document<v1::Preset>(json);
  model::validate(preset);
  return model::completed(preset);
}

v1::Preset built_in_look(const std::string& name) {
  return model::completed(model::built_in_preset(name));
}

Panels::Panels(int layers) {
  for (int i = 0; i < layers; ++i) content.scene.add_layers()->set_name(std::to_string(i));
  model::assign(*content.scene.mutable_light(), {0.6F, 0.1F, 1});
}

v1::Material& Panels::add(int layer, glm::vec3 centre, glm::vec2 size, assets::Rgba colour) {
  v1::Object& object = *content.scene.add_objects();
  object.set_layer(std::to_string(layer));
  model::assign(*object.mutable_position_m(), centre);

  const assets::Mesh mesh = assets::grid_mesh(1, 1, [&](int u, int v) {
    return assets::Vertex{{(glm::vec2(u, v) - 0.5F) * size, 0}, -kAhead, {u, 1 - v}, colour};
  });
  content.placements.push_back({content.drawables.size()});
  content.drawables.push_back({.parts = {{mesh, assets::matte(1)}}, .bounds = mesh.bounds()});
  v1::Material& material = content.drawables.back().parts[0].material;
  material.set_unlit(true);
  return material;
}

Rig::Rig(const assets::SceneContent& content, const render::Settings& settings,
         const gpu::Device& on)
    : viewer(typical_headset(model::starting_head(content.scene))),
      state(model::starting_state(content.scene)),
      offscreen_(on, settings),
      layer_count_(content.scene.layers_size()) {
  offscreen_.load(content);
}

Rig::Rig(const v1::Exercise& exercise, const render::Settings& settings, const gpu::Device& on)
    : Rig(content_of(exercise), settings, on) {
  state = therapy::opening_of(exercise).state;
}

Captures Rig::draw(model::Looks looks) {
  looks.resize(std::max<std::size_t>(looks.size(), layer_count_), built_in_look("plain"));
  return offscreen_.capture({viewer, looks, state, &overlay, time, scan_ceiling_m}, budget);
}

assets::Image filtered(const assets::Image& image, const v1::Preset& preset) {
  const render::Photograph photograph(image);
  Rig rig(photograph.content, photograph.settings);
  rig.viewer = photograph.viewer;
  return rig.draw({preset}).front().colour;
}

glm::vec3 unproject(const Eye& eye, Extent size, glm::ivec2 pixel, float depth_m) {
  const glm::vec4 sides = eye.fov.tangents();
  const glm::vec2 across = (glm::vec2(pixel) + 0.5F) / glm::vec2(size.width, size.height);
  return eye.pose * (glm::vec3(glm::mix(sides.x, sides.y, across.x),
                               glm::mix(sides.z, sides.w, across.y), -1) *
                     depth_m);
}

glm::vec3 project(const Eye& eye, Extent size, glm::vec3 point) {
  const glm::vec4 sides = eye.fov.tangents();
  const glm::vec3 seen = eye.pose.inverse() * point;
  const glm::vec2 across((seen.x / -seen.z - sides.x) / (sides.y - sides.x),
                         (seen.y / -seen.z - sides.z) / (sides.w - sides.z));
  return {across * glm::vec2(size.width, size.height) - 0.5F, -seen.z};
}

int difference(assets::Rgba a, assets::Rgba b) {
  const glm::ivec3 each = glm::abs(glm::ivec3(a) - glm::ivec3(b));
  return std::max({each.r, each.g, each.b});
}

bool is_near_layer(const Capture& capture, int x, int y, int layer, int reach) {
  for (int dy = -reach; dy <= reach; ++dy) {
    for (int dx = -reach; dx <= reach; ++dx) {
      if (capture.layer.clamped(x + dx, y + dy) == layer) return true;
    }
  }
  return false;
}

}  // namespace limn::test
