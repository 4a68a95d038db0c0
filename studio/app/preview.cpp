#include "studio/app/preview.h"

#include "shared/assets/furniture.h"
#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/therapy/feedback/feedback.h"

namespace limn::app {
namespace {

std::string what_needs_loading(v1::Scene scene, const model::Looks& looks) {
  for (v1::Object& object : *scene.mutable_objects()) {
    object.clear_position_m();
    object.clear_rotation_deg();
    object.clear_size_m();
  }
  if (scene.has_scan()) {
    scene.mutable_scan()->clear_viewpoints();
    for (v1::Place& place : *scene.mutable_scan()->mutable_places()) {
      place.clear_centre_m();
      place.clear_turn_deg();
    }
  }
  std::string key = scene.SerializeAsString();
  for (const std::string& hash : model::pictures_of(looks)) key += hash;
  return key;
}

}  // namespace

Preview::Preview(const gpu::Device& device, assets::Store store, const render::Settings& settings)
    : store_(std::move(store)), offscreen_(device, settings) {}

std::vector<render::Capture> Preview::draw(const v1::Exercise& exercise,
                                           const v1::Strategy& strategy, const Viewer& viewer,
                                           const v1::Fit& fit) {
  model::validate(exercise);
  return draw(exercise.scene(), strategy, viewer, therapy::opening_of(exercise, fit));
}

std::vector<render::Capture> Preview::draw(const v1::Scene& scene, const v1::Strategy& strategy,
                                           const Viewer& viewer, therapy::Opening moment,
                                           const DrawOptions& options) {
  const model::Looks looks = prepare(scene, strategy, moment, options);
  return offscreen_.capture(
      {viewer, looks, moment.state, &moment.overlay, Seconds(0), options.scan_ceiling_m});
}

std::vector<render::Still> Preview::keep(const v1::Exercise& exercise, const v1::Strategy& strategy,
                                         const Viewer& viewer, const v1::Fit& fit) {
  model::validate(exercise);
  return keep(exercise.scene(), strategy, viewer, therapy::opening_of(exercise, fit));
}

std::vector<render::Still> Preview::keep(const v1::Scene& scene, const v1::Strategy& strategy,
                                         const Viewer& viewer, therapy::Opening moment,
                                         const DrawOptions& options) {
  const model::Looks looks = prepare(scene, strategy, moment, options);
  return offscreen_.keep(
      {viewer, looks, moment.state, &moment.overlay, Seconds(0), options.scan_ceiling_m},
      options.can_be_picked);
}

model::Looks Preview::prepare(const v1::Scene& scene, const v1::Strategy& strategy,
                              therapy::Opening& moment, const DrawOptions& options) {
  model::validate(scene);
  model::validate(strategy);
  model::Looks looks = therapy::standing_looks(scene, strategy, moment.state);
  const auto stretch = [&](int i) {
    return scene.objects(i).has_size_m() ? model::to_glm(scene.objects(i).size_m()) / sizes_m_[i]
                                         : glm::vec3(1);
  };
  std::string wanted = what_needs_loading(scene, looks);
  bool is_stale = wanted != loaded_;
  for (int i = 0; i < scene.objects_size() && !is_stale && !options.draft; ++i)
    is_stale = stretch(i) != glm::vec3(1);
  if (is_stale) {
    loaded_.clear();
    assets::SceneContent content =
        assets::load_scene(assets::with_furniture_stored(scene, store_), store_);
    content.pictures = assets::load_pictures(model::pictures_of(looks), store_);
    offscreen_.load(content);
    sizes_m_.clear();
    for (const v1::Object& object : scene.objects()) {
      const Box& bounds = content.drawables[content.placements[sizes_m_.size()].drawable].bounds;
      sizes_m_.push_back(object.has_size_m() ? model::to_glm(object.size_m())
                                             : glm::max(bounds.size(), 1e-4F));
    }
    loaded_ = std::move(wanted);
  }
  for (int i = 0; i < scene.objects_size(); ++i) moment.state.objects[i].scale *= stretch(i);
  return looks;
}

Viewer headset_viewer(const v1::Exercise& exercise) {
  return typical_headset(model::starting_head(exercise.scene()));
}

Viewer screen_viewer(const v1::Exercise& exercise, const v1::Fit& fit) {
  const Pose head = model::fitted_head(exercise.scene(), fit);
  return {head, {{{head, screen_fov()}}}};
}

}  // namespace limn::app
