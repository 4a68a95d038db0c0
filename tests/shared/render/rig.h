#pragma once

#include <algorithm>
#include <string>

#include "shared/render/stills/offscreen.h"
#include "tests/support/support.h"

namespace limn::test {

using render::Capture;
using Captures = std::vector<Capture>;

const gpu::Device& device();

const v1::Exercise& built_in_exercise(const std::string& name);
/// Reads a preset from JSON, and completes it.
v1::Preset look(const std::string& json);
v1::Preset built_in_look(const std::string& name);

/// A scene of flat, unlit panels that face a viewer at the origin.
class Panels {
 public:
  explicit Panels(int layers);

  /// Returns the panel's material, for the caller to change.
  v1::Material& add(int layer, glm::vec3 centre, glm::vec2 size, assets::Rgba colour);

  assets::SceneContent content;
};

/// A renderer with one scene in it.
class Rig {
 public:
  Rig(const assets::SceneContent& content, const render::Settings& settings,
      const gpu::Device& on = device());
  Rig(const v1::Exercise& exercise, const render::Settings& settings,
      const gpu::Device& on = device());

  /// Layers past the end of `looks` are plain.
  Captures draw(model::Looks looks = {});

  Viewer viewer;
  model::SceneState state;
  model::Overlay overlay;
  Seconds time{0};
  std::optional<float> scan_ceiling_m;
  render::Budget budget;

 private:
  render::Offscreen offscreen_;
  int layer_count_;
};

/// A photograph in a look, as `limn filter` draws it.
assets::Image filtered(const assets::Image& image, const v1::Preset& preset);

/// What an eye sees at a pixel's centre, given the depth there; and the reverse.
glm::vec3 unproject(const Eye& eye, Extent size, glm::ivec2 pixel, float depth_m);
/// The x and y are in pixels, whose centres are whole numbers. The z is the depth.
glm::vec3 project(const Eye& eye, Extent size, glm::vec3 point);

/// The largest difference in any channel.
int difference(assets::Rgba a, assets::Rgba b);

template <typename Visit>
void for_each_pixel(Extent size, const Visit& visit) {
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) visit(x, y);
  }
}

/// Whether any pixel within `reach` (in both x and y) is on `layer`.
bool is_near_layer(const Capture& capture, int x, int y, int layer, int reach);

}  // namespace limn::test
