#pragma once

#include "limn/v1/fit.pb.h"
#include "shared/render/stills/offscreen.h"
#include "shared/therapy/opening.h"

namespace limn::app {

struct DrawOptions {
  /// Stretches what is loaded to the scene's sizes, which is quick, and not quite right for shapes.
  bool draft = false;
  /// Cuts away whatever of a scan is higher than this.
  std::optional<float> scan_ceiling_m;
  /// Whether a still has its surfaces. A capture always has.
  bool can_be_picked = false;
};

/// Still pictures of an exercise as it starts, drawn by the renderer that a station uses.
class Preview {
 public:
  Preview(const gpu::Device& device, assets::Store store, const render::Settings& settings);

  /// Loads the scene only if it differs from the last one.
  std::vector<render::Capture> draw(const v1::Exercise& exercise, const v1::Strategy& strategy,
                                    const Viewer& viewer, const v1::Fit& fit = {});

  /// The same for any moment.
  std::vector<render::Capture> draw(const v1::Scene& scene, const v1::Strategy& strategy,
                                    const Viewer& viewer, therapy::Opening moment,
                                    const DrawOptions& options = {});

  /// The same two, for pictures that stay on the device.
  std::vector<render::Still> keep(const v1::Exercise& exercise, const v1::Strategy& strategy,
                                  const Viewer& viewer, const v1::Fit& fit = {});
  std::vector<render::Still> keep(const v1::Scene& scene, const v1::Strategy& strategy,
                                  const Viewer& viewer, therapy::Opening moment,
                                  const DrawOptions& options = {});

  /// Of the objects that were last drawn, including those whose scene gives none.
  const std::vector<glm::vec3>& sizes_m() const { return sizes_m_; }

 private:
  /// Loads what is needed, and stretches the moment's objects to their sizes.
  model::Looks prepare(const v1::Scene& scene, const v1::Strategy& strategy,
                       therapy::Opening& moment, const DrawOptions& options);

  assets::Store store_;
  render::Offscreen offscreen_;
  std::string loaded_;
  std::vector<glm::vec3> sizes_m_;
};

/// The patient at the start, in a headset, and as shown on a screen with one view.
Viewer headset_viewer(const v1::Exercise& exercise);
Viewer screen_viewer(const v1::Exercise& exercise, const v1::Fit& fit = {});

}  // namespace limn::app
