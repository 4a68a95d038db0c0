#include "shared/render/stills/offscreen.h"

#include "shared/render/filters/camera.h"

namespace limn::render {

Offscreen::Offscreen(const gpu::Device& device, const Settings& settings)
    : views_(settings.views),
      renderer_(device, settings),
      output_(make_output(device, settings)),
      colours_(gpu::readback_buffer(device, settings.eye, views_)),
      surfaces_(gpu::readback_buffer(device, settings.eye, views_)),
      device_(device),
      ring_(device) {}

void Offscreen::submit(const Frame& frame, const Budget& budget, const gpu::Buffer* surfaces) {
  const gpu::Slot slot = ring_.begin();
  drawn_ = renderer_.draw(slot, frame, {.colour = output_.ref(), .surfaces = surfaces}, budget);
  gpu::transition(slot.commands, output_.ref(), gpu::Use::kAttachment, gpu::Use::kCopySource);
  ring_.submit();
  ring_.finish();
}

std::vector<Capture> Offscreen::read_colours() {
  const Extent size = drawn_.size;
  gpu::run_once(device_, [&](VkCommandBuffer commands) {
    gpu::copy_to_host(commands, output_.ref(), size, colours_);
  });
  std::vector<Capture> captures(views_, {assets::Image(size)});
  for (auto first = colours_.mapped<assets::Rgba>().begin(); Capture & capture : captures) {
    std::copy_n(first, size.area(), capture.colour.pixels.begin());
    first += std::ssize(capture.colour.pixels);
  }
  return captures;
}

std::vector<Capture> Offscreen::capture(const Frame& frame, const Budget& budget) {
  submit(frame, budget, &surfaces_);
  const Extent size = drawn_.size;
  std::vector<Capture> captures = read_colours();
  for (std::size_t at = 0; Capture & capture : captures) {
    capture.layer = assets::Grid(size, Capture::kNoLayer);
    capture.depth_m = assets::Grid(size, 0.0F);
    capture.object = assets::Grid<std::uint16_t>(size);
    for (std::size_t i = 0; i < size.area(); ++i, ++at) {
      const std::uint32_t word = surfaces_.mapped<std::uint32_t>()[at];
      const auto tag = static_cast<std::uint8_t>(word & shader::kNoTag);
      const Surface surface = surface_of(word);
      capture.object.pixels[i] = surface.object;
      capture.depth_m.pixels[i] = surface.depth_m;
      if (tag < model::kMaxLayers) capture.layer.pixels[i] = tag;
    }
  }
  return captures;
}

std::vector<Still> Offscreen::keep(const Frame& frame, bool with_surfaces) {
  std::optional<gpu::Buffer> surfaces;
  if (with_surfaces) surfaces = Still::surface_buffer(device_, output_.ref().spec.size, views_);
  submit(frame, {}, surfaces ? &*surfaces : nullptr);
  std::vector<Still> stills;
  stills.reserve(views_);
  for (int view = 0; view < views_; ++view)
    stills.emplace_back(device_, output_.ref(), view, std::exchange(surfaces, std::nullopt));
  return stills;
}

}  // namespace limn::render
