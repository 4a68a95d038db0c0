#include "studio/app/home_edits.h"

#include "shared/model/convert.h"
#include "shared/model/scan.h"
#include "studio/app/free_name.h"

namespace limn::app {

using model::assign;
using model::to_glm;

void set_unit(v1::Scan& scan, float metres_per_unit) {
  const float factor = metres_per_unit / scan.metres_per_unit();
  scan.set_metres_per_unit(metres_per_unit);
  for (v1::Viewpoint& viewpoint : *scan.mutable_viewpoints())
    assign(*viewpoint.mutable_floor_m(), to_glm(viewpoint.floor_m()) * factor);
  for (v1::Place& place : *scan.mutable_places()) {
    assign(*place.mutable_centre_m(), to_glm(place.centre_m()) * factor);
    assign(*place.mutable_size_m(), glm::clamp(to_glm(place.size_m()) * factor, 0.01F, 100.0F));
  }
}

void set_up_axis(v1::Scan& scan, v1::Scan::Up up, const v1::Viewpoint& start) {
  const glm::mat4 scan_from_before = glm::inverse(model::home_from_scan(scan));
  scan.set_up(up);
  const glm::mat4 turn = model::home_from_scan(scan) * scan_from_before;
  for (v1::Viewpoint& viewpoint : *scan.mutable_viewpoints()) {
    assign(*viewpoint.mutable_floor_m(), glm::mat3(turn) * to_glm(viewpoint.floor_m()));
    viewpoint.mutable_floor_m()->set_y(start.floor_m().y());
  }
  *scan.mutable_viewpoints(0)->mutable_floor_m() = start.floor_m();
  scan.mutable_viewpoints(0)->set_heading_deg(start.heading_deg());
  for (v1::Place& place : *scan.mutable_places()) {
    const glm::vec3 half = to_glm(place.size_m()) / 2.0F;
    const Box around = Box{-half, half}.transformed(turn * model::pose_of(place).matrix());
    assign(*place.mutable_centre_m(), around.centre());
    assign(*place.mutable_size_m(), glm::clamp(around.size(), 0.01F, 100.0F));
    place.clear_turn_deg();
  }
}

void set_floor(v1::Scan& scan, int viewpoint, float height_m) {
  constexpr float kHalfStoreyM = 1.2F;
  const float before_m = scan.viewpoints(viewpoint).floor_m().y();
  for (v1::Viewpoint& each : *scan.mutable_viewpoints()) {
    if (std::abs(each.floor_m().y() - before_m) < kHalfStoreyM)
      each.mutable_floor_m()->set_y(height_m);
  }
}

void copy_viewpoint(v1::Scan& scan, int viewpoint, const std::string& name) {
  v1::Viewpoint copy = scan.viewpoints(viewpoint);
  copy.set_name(free_name(name, scan.viewpoints()));
  *scan.add_viewpoints() = std::move(copy);
}

void add_place(v1::Scene& scene, v1::Place::Kind kind, const std::string& name, glm::vec3 point) {
  constexpr float kSizeM = 0.5F;
  v1::Place place;
  place.set_name(free_name(name, scene.objects(), scene.scan().places()));
  place.set_kind(kind);
  assign(*place.mutable_centre_m(), point);
  assign(*place.mutable_size_m(), glm::vec3(kSizeM));
  *scene.mutable_scan()->add_places() = std::move(place);
}

void put_on(v1::Viewpoint& viewpoint, glm::vec3 point) {
  viewpoint.mutable_floor_m()->set_x(point.x);
  viewpoint.mutable_floor_m()->set_z(point.z);
}

void turn_toward(v1::Viewpoint& viewpoint, glm::vec3 point) {
  viewpoint.set_heading_deg(std::round(-bearing_deg(point - to_glm(viewpoint.floor_m()))));
}

std::optional<int> place_at(const v1::Scan& scan, glm::vec3 point) {
  std::optional<int> found;
  float least_m3 = 0;
  for (int i = 0; i < scan.places_size(); ++i) {
    const glm::vec3 size = to_glm(scan.places(i).size_m());
    const glm::vec3 within = model::pose_of(scan.places(i)).inverse() * point;
    const float volume_m3 = size.x * size.y * size.z;
    if (glm::all(glm::lessThanEqual(glm::abs(within), size / 2.0F)) &&
        (!found || volume_m3 < least_m3))
      std::tie(found, least_m3) = std::pair(i, volume_m3);
  }
  return found;
}

}  // namespace limn::app
