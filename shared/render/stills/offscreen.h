#pragma once

#include <vector>

#include "shared/render/renderer.h"
#include "shared/render/stills/still.h"

namespace limn::render {

/// One eye's picture, and what is at each of its pixels.
struct Capture {
  static constexpr std::uint8_t kNoLayer = 255;

  assets::Image colour;
  assets::Grid<std::uint8_t> layer;
  /// Along the view's axis; 0 where there is nothing.
  assets::Grid<float> depth_m;
  /// Its index in the scene; `kMaxObjects` or more where there is none.
  assets::Grid<std::uint16_t> object;
};

/// A renderer whose pictures are read back, or kept on the device.
class Offscreen {
 public:
  Offscreen(const gpu::Device& device, const Settings& settings);

  void load(const assets::SceneContent& content) { renderer_.load(content); }

  /// Draws a frame, and waits for the device.
  void draw(const Frame& frame, const Budget& budget = {}) { submit(frame, budget, nullptr); }
  /// The same, and gives a capture for each view.
  std::vector<Capture> capture(const Frame& frame, const Budget& budget = {});
  /// Or a still for each view, of which the first can have its surfaces.
  std::vector<Still> keep(const Frame& frame, bool with_surfaces);

  /// Both are of the last frame. These captures have nothing but their colour.
  const Drawn& drawn() const { return drawn_; }
  std::vector<Capture> read_colours();

 private:
  void submit(const Frame& frame, const Budget& budget, const gpu::Buffer* surfaces);

  int views_;
  Renderer renderer_;
  gpu::Image output_;
  gpu::Buffer colours_;
  gpu::Buffer surfaces_;
  Drawn drawn_;
  const gpu::Device& device_;
  gpu::FrameRing ring_;
};

}  // namespace limn::render
