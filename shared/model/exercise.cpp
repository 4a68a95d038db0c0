#include "shared/model/exercise.h"

#include <algorithm>
#include <set>

#include "shared/base/colour.h"
#include "shared/base/digest.h"
#include "shared/model/convert.h"
#include "shared/model/document.h"
#include "shared/model/parameter.h"
#include "shared/model/phrases.h"
#include "shared/model/scan.h"
#include "shared/model/task_kind.h"

namespace limn::model {
namespace {

template <typename Range>
void check_names(const Range& range, std::string_view kind, int most) {
  if (range.empty() || range.size() > most) {
    fail("a scene has from 1 to {} {}s, and this one has {}", most, kind, range.size());
  }
  std::set<std::string_view> names;
  for (const auto& element : range) {
    if (element.name().empty()) fail("every {} needs a name", kind);
    if (!names.insert(element.name()).second)
      fail("two {}s are called \"{}\"", kind, element.name());
  }
}

void validate_object(const v1::Object& object, const v1::Scene& scene) {
  layer_index(scene, object.layer());
  if (object.model_case() == v1::Object::MODEL_NOT_SET) fail("it has no model");
  if (!v1::Object::Role_IsValid(object.role())) fail("its role is unknown to this version of Limn");
  check_range("mass_kg", object.mass_kg(), 0, 20);
  if (object.has_asset()) ContentHash{object.asset()};
  check_vector(object.position_m(), "position_m", -100, 100);
  check_vector(object.rotation_deg(), "rotation_deg", -360, 360);
  if (object.has_size_m() || object.has_shape() || object.role() != v1::Object::SCENERY) {
    check_vector(object.size_m(), "size_m", 1e-5F, 100);
  }
  for (const std::string& colour :
       {object.tint(), object.shape().colour(), object.shape().accent()}) {
    if (!colour.empty() && !parse_colour(colour)) fail("\"{:.40}\" is not a colour", colour);
  }
}

void validate_settings(const v1::Task& task) {
  if (!v1::Task::Kind_IsValid(task.kind()) || !v1::Side_IsValid(task.side()))
    fail("its task is unknown to this version of Limn");
  check_range("trial_limit_s", task.trial_limit_s(), 1, 3600);
  check_range("countdown_s", task.countdown_s(), 0, 60);
  // A shorter rest would let a lit button flash.
  check_range("rest_s", static_cast<float>(rest(task).count()), 0.5F, 60);
  check_range("set_rest_s", task.set_rest_s(), 0, 3600);
  check_range("time_limit_s", task.time_limit_s(), 0, 86'400);
  for (Field field : declared_fields(*v1::Task::descriptor()))
    concerning(field->name(), [&] { validate_parameter(task, field); });
  concerning("instructions", [&] { check_caption(task.instructions(), kMaxInstructionLetters); });
}

}  // namespace

void validate(const v1::Exercise& exercise) {
  check_version(exercise.version());
  validate(exercise.scene());
  validate_settings(exercise.task());
  check_needs(kind_of(exercise.task()), exercise.scene());
}

void validate(const v1::Scene& scene) {
  check_names(scene.layers(), "layer", kMaxLayers);
  check_names(scene.objects(), "object", kMaxObjects);
  check_vector(scene.head_m(), "head_m", -100, 100);
  check_vector(scene.light(), "light", -100, 100);
  check_vector(scene.spare_place_m(), "spare_place_m", -100, 100);
  if (!(std::abs(scene.head_pitch_deg()) <= 90)) fail("head_pitch_deg must be from -90 to 90");
  if (scene.light().y() <= 0) fail("the light must be above the horizon");
  for (const v1::Object& object : scene.objects()) {
    concerning(fmt::format("object \"{}\"", object.name()),
               [&] { validate_object(object, scene); });
  }
  if (scene.has_scan()) concerning("the scan", [&] { validate_scan(scene); });
}

v1::Task endless(v1::Task task) {
  task.clear_countdown_s();
  task.clear_repetitions();
  task.clear_set_size();
  task.clear_time_limit_s();
  return task;
}

Seconds rest(const v1::Task& task) { return Seconds(or_usual(task.rest_s(), 0.6F)); }

float setting(const v1::Task& task, int field_number) {
  return number_of(task, v1::Task::descriptor()->FindFieldByNumber(field_number));
}

LayerIndex layer_index(const v1::Scene& scene, std::string_view name) {
  find_named(scene.layers(), name, "layer");
  const auto found = std::ranges::find(scene.layers(), name, &v1::Layer::name);
  return static_cast<LayerIndex>(found - scene.layers().begin());
}

Pose starting_pose(const v1::Object& object) {
  const glm::vec3 turn = glm::radians(to_glm(object.rotation_deg()));
  return {to_glm(object.position_m()), glm::angleAxis(turn.y, kUp) *
                                           glm::angleAxis(turn.x, kRight) *
                                           glm::angleAxis(turn.z, -kAhead)};
}

Pose starting_head(const v1::Scene& scene) {
  return {to_glm(scene.head_m()), glm::angleAxis(glm::radians(scene.head_pitch_deg()), kRight)};
}

SceneState starting_state(const v1::Scene& scene) {
  SceneState state;
  for (const v1::Object& object : scene.objects()) state.objects.push_back({starting_pose(object)});
  state.objects.resize(state.objects.size() + scene.scan().places_size());
  stand_at(scene, ViewpointIndex{0}, state);
  return state;
}

std::vector<Member> members_of(const v1::Scene& scene) {
  std::vector<Member> members;
  for (const v1::Object& object : scene.objects())
    members.push_back({object.name(), layer_index(scene, object.layer())});
  for (const v1::Place& place : scene.scan().places())
    members.push_back({place.name(), layer_index(scene, scene.scan().layer())});
  return members;
}

}  // namespace limn::model
