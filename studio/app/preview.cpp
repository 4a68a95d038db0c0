#include "studio/app/preview.h"

#include "shared/assets/furniture.h"
#include "shared/model/fit.h"
#include "shared/therapy/playthrough.h"

namespace limn::app {

Preview::Preview(const gpu::Device& device, assets::Store store, const render::Settings& settings)
    : store_(std::move(store)), offscreen_(device, settings) {}

std::vector<render::Capture> Preview::draw(const v1::Exercise& exercise,
                                           const v1::Strategy& strategy, const Viewer& viewer,
                                           const v1::Fit& fit) {
  model::validate(exercise);
  model::validate(strategy);
  const model::Looks looks = model::looks_of(strategy, exercise.scene());
  std::string wanted = exercise.scene().SerializeAsString();
  for (const std::string& hash : model::pictures_of(looks)) wanted += hash;
  if (wanted != loaded_) {
    loaded_.clear();
    assets::SceneContent content =
        assets::load_scene(assets::with_furniture_stored(exercise.scene(), store_), store_);
    content.pictures = assets::load_pictures(model::pictures_of(looks), store_);
    offscreen_.load(content);
    loaded_ = std::move(wanted);
  }
  const therapy::Opening opening = therapy::opening_of(exercise, fit);
  return offscreen_.capture({viewer, looks, opening.state, &opening.overlay});
}

Viewer headset_viewer(const v1::Exercise& exercise) {
  return typical_headset(model::starting_head(exercise.scene()));
}

Viewer screen_viewer(const v1::Exercise& exercise, const v1::Fit& fit) {
  const Pose head = model::fitted_head(exercise.scene(), fit);
  return {head, {{{head, screen_fov()}}}};
}

}  // namespace limn::app
