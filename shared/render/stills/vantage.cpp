#include "shared/render/stills/vantage.h"

#include "shared/render/filters/camera.h"
#include "shared/render/warp/warp.h"

namespace limn::render {

Eye leaned(const assets::View& view, glm::vec2 by_m) {
  // The mean of the inverse of depth, which is what stays stillest, and never jumps.
  const Extent size = view.surfaces.size;
  float nearness = 0;
  for (const std::uint32_t surface : view.surfaces.pixels) nearness += 1 / depth_m_of(surface);
  const float focus_m = static_cast<float>(size.area()) / nearness;

  const glm::vec4 sides = view.eye.fov.tangents();
  const glm::vec3 focus = glm::vec3(sides.x + sides.y, sides.z + sides.w, -2) * (focus_m / 2);
  const glm::vec3 place(by_m, 0);
  return {view.eye.pose * Pose{place, glm::quat(focus, focus - place)}, view.eye.fov};
}

struct Vantage::WarpPass {
  WarpPass(const gpu::Device& device, Extent of)
      : size(of),
        library(device),
        warp(library.context(1), size, kColours),
        output(library.context(1).image(kColours, size, VK_IMAGE_USAGE_TRANSFER_SRC_BIT)),
        colour(upload_buffer()),
        surfaces(upload_buffer()),
        ring(device) {}

  gpu::Buffer upload_buffer() const {
    return {library.device, size.area() * sizeof(std::uint32_t), VK_BUFFER_USAGE_TRANSFER_SRC_BIT,
            gpu::Buffer::Home::kUpload};
  }

  Extent size;
  PassLibrary library;
  Warp warp;
  gpu::Image output;
  gpu::Buffer colour;
  gpu::Buffer surfaces;
  gpu::FrameRing ring;
};

Vantage::Vantage(const gpu::Device& device, Extent size)
    : pass_(std::make_unique<WarpPass>(device, size)) {}

Vantage::~Vantage() = default;

Extent Vantage::size() const { return pass_->size; }

Still Vantage::seen_from(const assets::View& view, const Eye& eye) {
  const Extent size = pass_->size;
  const Extent known = view.surfaces.size;
  if (view.colour.size != size || known.area() == 0) fail("that view cannot be leaned around");
  std::ranges::copy(view.colour.pixels, pass_->colour.mapped<assets::Rgba>().begin());
  auto out = pass_->surfaces.mapped<std::uint32_t>().begin();
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x)
      *out++ = view.surfaces.at(x * known.width / size.width, y * known.height / size.height);
  }

  const gpu::Slot slot = pass_->ring.begin();
  const gpu::ImageRef output = pass_->output.ref();
  pass_->library.bindings.bind_globals(slot, {});
  gpu::copy_to_image(slot.commands, pass_->colour, pass_->warp.colour(), size);
  gpu::copy_to_image(slot.commands, pass_->surfaces, pass_->warp.surfaces(), size);
  pass_->warp.draw(slot, {{view.eye}, size}, {{eye}, size}, output);
  gpu::transition(slot.commands, output, gpu::Use::kAttachment, gpu::Use::kCopySource);
  pass_->ring.submit();
  pass_->ring.finish();
  return {pass_->library.device, output};
}

}  // namespace limn::render
