#pragma once

#include <array>

#include "shared/gpu/frame_graph.h"
#include "shared/gpu/pipeline.h"
#include "shared/model/exercise.h"
#include "shared/render/filters/bindings.h"

namespace limn::render {

using gpu::ImageId;

/// What the geometry pass leaves for the effects.
struct Surfaces {
  ImageId colour;    ///< Display-encoded, without cast shadows; the tag is its alpha.
  ImageId words;     ///< Tag, object and depth.
  ImageId shade;     ///< The factor by which cast shadows darken the colour, and the tag.
  ImageId patterns;  ///< Premultiplied, to be laid over the colour.
};

/// In the same order.
inline constexpr std::array kSurfaceFormats{kColours, kWords, VK_FORMAT_R8G8_UNORM, kColours};

/// For a pipeline that draws into the surfaces.
inline std::vector<std::pair<VkFormat, gpu::Write>> surface_targets(gpu::Write colour,
                                                                    gpu::Write words,
                                                                    gpu::Write others) {
  return {{kSurfaceFormats[0], colour},
          {kSurfaceFormats[1], words},
          {kSurfaceFormats[2], others},
          {kSurfaceFormats[3], others}};
}

/// Where something stands in a scene's stack of layers. Depth is cleared between tiers, and each
/// layer that shows through starts one.
struct Stacking {
  model::LayerIndex layer;
  int tier;
};

inline Stacking stacking_of(const v1::Scene& scene, model::LayerIndex layer) {
  int tier = 0;
  for (int i = 1; i <= number(layer) && i < scene.layers_size(); ++i)
    tier += scene.layers(i).show_through() ? 1 : 0;
  return {layer, tier};
}

}  // namespace limn::render
