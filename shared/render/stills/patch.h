#pragma once

#include <glm/vec2.hpp>

#include "shared/assets/image.h"

namespace limn::render {

/// What is at a pixel.
struct Surface {
  /// Along the view's axis; 0 where there is nothing.
  float depth_m = 0;
  /// Its index in the scene; `kMaxObjects` or more where there is none.
  std::uint16_t object = UINT16_MAX;
};

/// The surfaces in a rectangle of a picture. It may be empty.
struct Patch {
  /// Past the border, the nearest pixel is repeated.
  Surface at(glm::ivec2 pixel) const {
    return surfaces.pixels.empty() ? Surface()
                                   : surfaces.clamped(pixel.x - corner.x, pixel.y - corner.y);
  }

  glm::ivec2 corner{0};
  assets::Grid<Surface> surfaces;
};

}  // namespace limn::render
