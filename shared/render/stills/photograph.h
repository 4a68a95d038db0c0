#pragma once

#include "shared/render/renderer.h"

namespace limn::render {

/// The resolution at which the papers give their filters' sizes.
constexpr float kPaperPixelsPerDegree = 20;

/// A photograph as a scene: a flat wall 2 m away that exactly fills one view, at 20 pixels a
/// degree.
struct Photograph {
  explicit Photograph(const assets::Image& image);

  assets::SceneContent content;
  Viewer viewer;
  Settings settings;
};

}  // namespace limn::render
