#include "shared/model/scan.h"

#include <set>

#include "shared/base/digest.h"
#include "shared/model/convert.h"
#include "shared/model/document.h"

namespace limn::model {
namespace {

constexpr float kFurthestM = 10'000;

void validate_mark(const v1::Viewpoint& viewpoint) {
  check_vector(viewpoint.floor_m(), "floor_m", -kFurthestM, kFurthestM);
  check_range("heading_deg", viewpoint.heading_deg(), -360, 360);
}

void validate_mark(const v1::Place& place) {
  if (!v1::Place::Kind_IsValid(place.kind())) fail("its kind is unknown to this version of Limn");
  check_vector(place.centre_m(), "centre_m", -kFurthestM, kFurthestM);
  check_vector(place.size_m(), "size_m", 0.01F, 100);
  check_range("turn_deg", place.turn_deg(), -360, 360);
}

template <typename Range>
void validate_each(const Range& range, std::string_view kind, std::set<std::string_view> names) {
  for (const auto& each : range) {
    if (each.name().empty()) fail("every {} needs a name", kind);
    if (!names.insert(each.name()).second) fail("the name \"{}\" is used twice", each.name());
    concerning(fmt::format("{} \"{}\"", kind, each.name()), [&] { validate_mark(each); });
  }
}

/// The turn that takes an axis of the file to +Y.
glm::mat3 upright(v1::Scan::Up up) {
  switch (up) {
    case v1::Scan::Y: return {kRight, kUp, -kAhead};
    case v1::Scan::MINUS_Y: return {kRight, -kUp, kAhead};
    case v1::Scan::X: return {kUp, -kRight, -kAhead};
    case v1::Scan::MINUS_X: return {-kUp, kRight, -kAhead};
    case v1::Scan::MINUS_Z: return {kRight, -kAhead, -kUp};
    default: return {kRight, kAhead, kUp};
  }
}

}  // namespace

void validate_scan(const v1::Scene& scene) {
  const v1::Scan& scan = scene.scan();
  concerning("asset", [&] { return ContentHash(scan.asset()); });
  layer_index(scene, scan.layer());
  if (!v1::Scan::Up_IsValid(scan.up())) fail("its up axis is unknown to this version of Limn");
  check_range("metres_per_unit", scan.metres_per_unit(), 1e-6F, 1000);
  if (scan.viewpoints().empty() || scan.viewpoints_size() > kMaxViewpoints)
    fail("it must have from 1 to {} viewpoints", kMaxViewpoints);
  const int most_places = std::min(kMaxPlaces, kMaxObjects - scene.objects_size());
  if (scan.places_size() > most_places) fail("it can have at most {} places", most_places);

  std::set<std::string_view> objects;
  for (const v1::Object& object : scene.objects()) objects.insert(object.name());
  validate_each(scan.viewpoints(), "viewpoint", {});
  validate_each(scan.places(), "place", objects);
}

glm::mat4 home_from_scan(const v1::Scan& scan) {
  return upright(scan.up()) * scan.metres_per_unit();
}

Pose pose_of(const v1::Viewpoint& viewpoint) {
  return {to_glm(viewpoint.floor_m()), glm::angleAxis(glm::radians(viewpoint.heading_deg()), kUp)};
}

Pose pose_of(const v1::Place& place) {
  return {to_glm(place.centre_m()), glm::angleAxis(glm::radians(place.turn_deg()), kUp)};
}

void stand_at(const v1::Scene& scene, ViewpointIndex viewpoint, SceneState& state) {
  if (!scene.has_scan()) return;
  const Pose under_head{{scene.head_m().x(), 0, scene.head_m().z()}};
  state.home = under_head * pose_of(scene.scan().viewpoints(number(viewpoint))).inverse();
  for (int index = scene.objects_size(); const v1::Place& place : scene.scan().places())
    state.objects[index++].pose = state.home * pose_of(place);
}

}  // namespace limn::model
