#pragma once

#include "limn/v1/fit.pb.h"
#include "shared/render/offscreen.h"

namespace limn::app {

/// Still pictures of an exercise as it starts, drawn by the renderer that a station uses.
class Preview {
 public:
  Preview(const gpu::Device& device, assets::Store store, const render::Settings& settings);

  /// Loads the scene only if it differs from the last one.
  std::vector<render::Capture> draw(const v1::Exercise& exercise, const v1::Strategy& strategy,
                                    const Viewer& viewer, const v1::Fit& fit = {});

 private:
  assets::Store store_;
  render::Offscreen offscreen_;
  std::string loaded_;
};

/// The patient at the start, in a headset, and as shown on a screen with one view.
Viewer headset_viewer(const v1::Exercise& exercise);
Viewer screen_viewer(const v1::Exercise& exercise, const v1::Fit& fit = {});

}  // namespace limn::app
