#include "studio/app/scene_edits.h"

#include <algorithm>

#include "shared/base/error.h"
#include "shared/model/convert.h"
#include "shared/model/exercise.h"
#include "studio/app/free_name.h"

namespace limn::app {
namespace {

/// The nearest place to `wanted`, to either side, where it stands clear of others on that level.
glm::vec3 clear_place(const v1::Scene& scene, glm::vec3 wanted, glm::vec3 size) {
  const auto is_clear = [&](glm::vec3 place) {
    return std::ranges::none_of(scene.objects(), [&](const v1::Object& other) {
      const glm::vec3 apart = glm::abs(model::to_glm(other.position_m()) - place);
      const glm::vec3 touching = (model::to_glm(other.size_m()) + size) / 2.0F + 0.02F;
      return place.y > 0 && apart.y < 0.05F && apart.x < touching.x && apart.z < touching.z;
    });
  };
  for (int step = 0; step < 400; ++step) {
    const glm::vec3 place =
        wanted + kRight * 0.005F * static_cast<float>(step % 2 == 0 ? -step : step);
    if (is_clear(place)) return place;
  }
  return wanted;
}

void empty_layer_into(v1::Scene& scene, int index, const std::string& name) {
  for (v1::Object& object : *scene.mutable_objects()) {
    if (object.layer() == scene.layers(index).name()) object.set_layer(name);
  }
  if (scene.has_scan() && scene.scan().layer() == scene.layers(index).name())
    scene.mutable_scan()->set_layer(name);
}

}  // namespace

void add_object(v1::Scene& scene, v1::Object object) {
  const glm::vec3 size = model::to_glm(object.size_m());
  const bool is_small = glm::all(glm::lessThanEqual(size, kRoomOnTableM * 1.001F));
  const glm::vec3 beside{scene.head_m().x() - 0.7F - size.x / 2, 0, scene.head_m().z() - 1.2F};
  model::assign(*object.mutable_position_m(),
                is_small ? clear_place(scene, model::to_glm(scene.spare_place_m()), size) : beside);
  object.set_name(free_name(object.name(), scene.objects(), scene.scan().places()));
  if (object.layer().empty())
    object.set_layer(scene.layers(is_small ? scene.layers_size() / 2 : 0).name());
  *scene.add_objects() = std::move(object);
}

void duplicate_object(v1::Scene& scene, int index) {
  v1::Object copy = scene.objects(index);
  copy.set_name(free_name(copy.name(), scene.objects(), scene.scan().places()));
  copy.mutable_position_m()->set_x(copy.position_m().x() +
                                   std::max(copy.size_m().x() * 1.2F, 0.05F));
  *scene.add_objects() = std::move(copy);
}

void add_layer(v1::Scene& scene, const std::string& name) {
  static_assert(model::kMaxLayers == 8);
  if (scene.layers_size() == model::kMaxLayers) fail("an exercise can have at most 8 parts");
  const std::string free = free_name(name, scene.layers());
  scene.add_layers()->set_name(free);
}

void rename_layer(v1::Scene& scene, int index, const std::string& name) {
  if (name == scene.layers(index).name()) return;
  if (name.empty()) fail("a part needs a name");
  if (free_name(name, scene.layers()) != name) fail("another part has that name");
  empty_layer_into(scene, index, name);
  scene.mutable_layers(index)->set_name(name);
}

void remove_layer(v1::Scene& scene, int index) {
  if (scene.layers_size() == 1) fail("an exercise needs at least one part");
  empty_layer_into(scene, index, scene.layers(index == 0 ? 1 : index - 1).name());
  scene.mutable_layers()->DeleteSubrange(index, 1);
}

void move_layer(v1::Scene& scene, int from, int to) {
  for (const int step = to > from ? 1 : -1; from != to; from += step)
    scene.mutable_layers()->SwapElements(from, from + step);
}

v1::Object plain_shape(v1::Shape::Kind kind) {
  v1::Object object;
  object.set_name(kind == v1::Shape::TRAY ? "Tray" : kind == v1::Shape::BUTTON ? "Button" : "Cube");
  model::assign(*object.mutable_size_m(), kind == v1::Shape::TRAY ? glm::vec3(0.17F, 0.028F, 0.14F)
                                          : kind == v1::Shape::BUTTON
                                              ? glm::vec3(0.09F, 0.028F, 0.09F)
                                              : glm::vec3(0.06F));
  object.mutable_shape()->set_kind(kind);
  object.mutable_shape()->set_colour("#cc79a7");
  object.mutable_shape()->set_accent("#ffffff");
  return object;
}

}  // namespace limn::app
