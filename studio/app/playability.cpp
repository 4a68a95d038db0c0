#include "studio/app/playability.h"

#include <algorithm>
#include <optional>

#include "shared/base/error.h"
#include "shared/content/exercises.h"
#include "shared/model/convert.h"
#include "shared/model/exercise.h"
#include "shared/model/task_kind.h"
#include "studio/app/scene_edits.h"

namespace limn::app {
namespace {

using model::to_glm;
using v1::Object;

constexpr const char* kRoomLayer = "background";
constexpr const char* kTableLayer = "fixtures";

/// From the eyes, for an adult who does not lean. A session brings things nearer still for a
/// patient whose reach has been measured.
constexpr float kArmsLengthM = 0.65F;
constexpr float kLowestReachM = -0.85F;
constexpr float kHighestReachM = 0.25F;
/// What one hand can close around, and hold up.
constexpr float kWidestGripM = 0.1F;
constexpr float kLongestHeldM = 0.3F;
constexpr float kSmallestSeenM = 0.015F;

bool is_carrying(const v1::Exercise& exercise) { return model::kind_of(exercise.task()).carries(); }

/// Whether it is picked up, and falls when nothing holds it.
bool is_loose(const v1::Exercise& exercise, const Object& object) {
  return is_carrying(exercise) &&
         (object.role() == Object::ITEM || object.role() == Object::DISTRACTOR);
}

float longest_of(glm::vec3 size) { return std::max({size.x, size.y, size.z}); }
float thinnest_of(glm::vec3 size) { return std::min({size.x, size.y, size.z}); }

bool has_layer(const v1::Scene& scene, const std::string& name) {
  return std::ranges::count(scene.layers(), name, &v1::Layer::name) > 0;
}

/// Furniture with no size of its own is taken for a kitchen unit.
Box box_of(const Object& object) {
  const glm::vec3 size =
      object.has_size_m() ? to_glm(object.size_m()) : glm::vec3(0.6F, 0.9F, 0.6F);
  return Box{size * glm::vec3(-0.5F, 0, -0.5F), size * glm::vec3(0.5F, 1, 0.5F)}.transformed(
      model::starting_pose(object).matrix());
}

bool overlap_from_above(const Box& a, const Box& b, float gap_m) {
  return a.min.x < b.max.x + gap_m && b.min.x < a.max.x + gap_m && a.min.z < b.max.z + gap_m &&
         b.min.z < a.max.z + gap_m;
}

/// Whether any of the scene's other objects, apart from its walls, passes a test.
template <typename Test>
bool any_other(const v1::Scene& scene, int index, const Test& test) {
  for (int i = 0; i < scene.objects_size(); ++i) {
    const Object& other = scene.objects(i);
    if (i != index && other.shape().kind() != v1::Shape::ROOM && test(other)) return true;
  }
  return false;
}

bool is_in_reach(const v1::Scene& scene, const Box& box, float spare_m = 0) {
  const glm::vec3 head = to_glm(scene.head_m());
  const glm::vec3 offset = box.centre() - head;
  return level_length(offset) <= kArmsLengthM - spare_m && offset.z <= 0 &&
         box.max.y >= head.y + kLowestReachM && box.min.y <= head.y + kHighestReachM;
}

/// A session puts back whatever drops by more than 10 cm.
bool is_held_up(const v1::Scene& scene, int index, const Box& box) {
  constexpr float kLongestDropM = 0.1F;
  const glm::vec3 foot = box.underside_centre();
  return foot.y < kLongestDropM || any_other(scene, index, [&](const Object& other) {
           const Box under = box_of(other);
           return overlap_from_above({foot, foot}, under, 0) && under.min.y < foot.y &&
                  under.max.y > foot.y - kLongestDropM;
         });
}

/// The free place on the work surface that is nearest to where the hands rest.
std::optional<glm::vec3> place_in_reach(const v1::Exercise& exercise, int index) {
  constexpr float kBodyM = 0.2F;
  const v1::Scene& scene = exercise.scene();
  const Object& object = scene.objects(index);
  const Box now = box_of(object);
  const float level_m = scene.spare_place_m().y();
  const auto is_in_the_way = [&](const Object& other, const Box& box) {
    const Box taken = box_of(other);
    const bool is_surface =
        other.role() == Object::SCENERY && (!other.has_size_m() || taken.max.y < level_m + 0.01F);
    return !is_surface && taken.min.y < box.max.y && overlap_from_above(box, taken, 0.025F);
  };

  std::vector<glm::vec3> steps;
  for (int ahead_cm = -8; ahead_cm <= 28; ahead_cm += 2) {
    for (int aside_cm = -50; aside_cm <= 50; aside_cm += 2)
      steps.push_back(glm::vec3(aside_cm, 0, -ahead_cm) / 100.0F);
  }
  std::ranges::stable_sort(steps, {}, level_length);
  const glm::vec3 rest{scene.head_m().x(), level_m, scene.head_m().z() - 0.38F};
  for (const glm::vec3 step : steps) {
    const glm::vec3 shift = rest + step - now.underside_centre();
    const Box box{now.min + shift, now.max + shift};
    if (box.max.z < scene.head_m().z() - kBodyM && is_in_reach(scene, box, 0.05F) &&
        is_held_up(scene, index, box) &&
        !any_other(scene, index, [&](const Object& other) { return is_in_the_way(other, box); }))
      return to_glm(object.position_m()) + shift;
  }
  return std::nullopt;
}

bool needs_fetching(const v1::Exercise& exercise, int index) {
  return !model::kind_of(exercise.task()).spreads() &&
         !is_in_reach(exercise.scene(), box_of(exercise.scene().objects(index)));
}

bool fetch(v1::Exercise& exercise, int index) {
  const std::optional<glm::vec3> place = place_in_reach(exercise, index);
  if (place)
    model::assign(*exercise.mutable_scene()->mutable_objects(index)->mutable_position_m(), *place);
  return place.has_value();
}

void resize_by(Object& object, float factor) {
  model::assign(*object.mutable_size_m(), glm::max(to_glm(object.size_m()) * factor, 1e-4F));
}

/// What things are carried to may be drawn with the table.
const char* layer_for(const v1::Exercise& exercise, const Object& object) {
  const bool is_holder = is_carrying(exercise) && object.role() == Object::TARGET;
  return is_holder && has_layer(exercise.scene(), kTableLayer) ? kTableLayer : kHandLayer;
}

bool is_on_scenery_layer(const v1::Exercise& exercise, const Object& object) {
  return object.layer() != layer_for(exercise, object) &&
         (object.layer() == kRoomLayer || object.layer() == kTableLayer);
}

bool is_on_unknown_layer(const Object& object, const v1::Strategy& usual) {
  return object.layer() != kHandLayer && object.layer() != kTableLayer &&
         std::ranges::count(usual.looks(), object.layer(), &v1::Strategy::Look::layer) == 0;
}

void add_flaws_of_task(const v1::Exercise& exercise, std::vector<Flaw>& flaws) {
  const auto& objects = exercise.scene().objects();
  const auto targets = std::ranges::count(objects, Object::TARGET, &Object::role);
  if (targets == 0) flaws.push_back({Flaw::Kind::kNoTarget});
  if (targets == 1 && model::kind_of(exercise.task()).follows_path())
    flaws.push_back({Flaw::Kind::kNoPath});
  if (is_carrying(exercise) && std::ranges::count(objects, Object::ITEM, &Object::role) == 0)
    flaws.push_back({Flaw::Kind::kNoItem});

  for (int i = 0; i < objects.size(); ++i) {
    if (objects[i].role() != Object::ITEM) continue;
    const auto takes_it = [&](const Object& other) {
      return other.role() == Object::TARGET && other.group() == objects[i].group();
    };
    if (!is_carrying(exercise)) {
      flaws.push_back({Flaw::Kind::kIdleItem, i});
    } else if (targets > 0 && std::ranges::none_of(objects, takes_it)) {
      flaws.push_back({Flaw::Kind::kNowhereToGo, i});
    }
  }
}

void add_shape(v1::Exercise& exercise, v1::Shape::Kind kind, Object::Role role) {
  add_object(*exercise.mutable_scene(), plain_shape(kind));
  const int added = exercise.scene().objects_size() - 1;
  give_role(exercise, added, role);
  if (role == Object::ITEM &&
      std::ranges::count(exercise.scene().objects(), Object::TARGET, &Object::role) > 0)
    mend(exercise, {Flaw::Kind::kNowhereToGo, added});
}

void mend_object(v1::Exercise& exercise, Flaw flaw) {
  v1::Scene& scene = *exercise.mutable_scene();
  Object& object = *scene.mutable_objects(flaw.object);
  const glm::vec3 size = to_glm(object.size_m());
  const auto fit_hand = [&] {
    resize_by(object, std::min({1.0F, 0.16F / longest_of(size), 0.08F / thinnest_of(size)}));
  };
  switch (flaw.kind) {
    case Flaw::Kind::kNowhereToGo:
      return object.set_group(nearest_target(scene, flaw.object).group());
    case Flaw::Kind::kIdleItem: return give_role(exercise, flaw.object, Object::TARGET);
    case Flaw::Kind::kTooSmall: return resize_by(object, 0.06F / longest_of(size));
    case Flaw::Kind::kTooLarge:
      fit_hand();
      if (needs_fetching(exercise, flaw.object)) fetch(exercise, flaw.object);
      return;
    case Flaw::Kind::kWrongLayer:
      object.set_layer(layer_for(exercise, object));
      if (!has_layer(scene, object.layer())) add_layer(scene, object.layer());
      return;
    default:
      if (fetch(exercise, flaw.object)) return;
      fit_hand();
      if (!fetch(exercise, flaw.object))
        fail("there is no free place on a table within reach; move or remove something first");
  }
}

}  // namespace

std::vector<Flaw> flaws_of(const v1::Exercise& exercise, const v1::Strategy& usual) {
  std::vector<Flaw> flaws;
  add_flaws_of_task(exercise, flaws);
  const v1::Scene& scene = exercise.scene();
  for (int i = 0; i < scene.objects_size(); ++i) {
    const Object& object = scene.objects(i);
    if (object.role() == Object::SCENERY) continue;
    const glm::vec3 size = to_glm(object.size_m());
    if (is_loose(exercise, object) &&
        (thinnest_of(size) > kWidestGripM || longest_of(size) > kLongestHeldM))
      flaws.push_back({Flaw::Kind::kTooLarge, i});
    if (longest_of(size) < kSmallestSeenM) flaws.push_back({Flaw::Kind::kTooSmall, i});
    if (needs_fetching(exercise, i)) {
      flaws.push_back({Flaw::Kind::kOutOfReach, i});
    } else if (is_loose(exercise, object) && !is_held_up(scene, i, box_of(object))) {
      flaws.push_back({Flaw::Kind::kFalls, i});
    }
    if (is_on_scenery_layer(exercise, object) || is_on_unknown_layer(object, usual))
      flaws.push_back({Flaw::Kind::kWrongLayer, i});
  }
  std::ranges::stable_sort(flaws, {}, &Flaw::kind);
  return flaws;
}

void mend(v1::Exercise& exercise, Flaw flaw) {
  if (flaw.object >= 0) return mend_object(exercise, flaw);
  if (flaw.kind == Flaw::Kind::kNoItem) return add_shape(exercise, v1::Shape::BOX, Object::ITEM);
  add_shape(exercise, is_carrying(exercise) ? v1::Shape::TRAY : v1::Shape::BUTTON, Object::TARGET);
}

void give_role(v1::Exercise& exercise, int index, Object::Role role) {
  Object& object = *exercise.mutable_scene()->mutable_objects(index);
  object.set_role(role);
  if (role == Object::SCENERY) {
    if (object.layer() == kHandLayer && has_layer(exercise.scene(), kTableLayer))
      object.set_layer(kTableLayer);
    return;
  }
  if (is_on_scenery_layer(exercise, object) &&
      has_layer(exercise.scene(), layer_for(exercise, object)))
    object.set_layer(layer_for(exercise, object));
  const bool is_furniture =
      glm::any(glm::greaterThan(to_glm(object.size_m()), kRoomOnTableM * 1.001F));
  if (!is_furniture && needs_fetching(exercise, index)) fetch(exercise, index);
}

const Object& nearest_target(const v1::Scene& scene, int item) {
  return *std::ranges::min_element(scene.objects(), {}, [&](const Object& each) {
    return std::pair(
        each.role() != Object::TARGET,
        glm::distance(to_glm(each.position_m()), to_glm(scene.objects(item).position_m())));
  });
}

v1::Exercise simplest_exercise() {
  v1::Exercise exercise = content::built_in_exercises().front();
  exercise.clear_description();
  auto& objects = *exercise.mutable_scene()->mutable_objects();
  const std::string kept = std::ranges::find(objects, Object::ITEM, &Object::role)->group();
  const auto is_spare = [&](const Object& each) {
    return each.role() != Object::SCENERY && each.group() != kept;
  };
  objects.erase(std::remove_if(objects.begin(), objects.end(), is_spare), objects.end());
  return exercise;
}

}  // namespace limn::app
