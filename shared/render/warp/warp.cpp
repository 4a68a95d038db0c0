#include "shared/render/warp/warp.h"

#include "shaders/warp/interface.h"
#include "shared/render/filters/camera.h"

namespace limn::render {
namespace {

using gpu::Use;

/// A hole wider than 2 to the power of this many pixels is filled by stretching its background.
constexpr int kFillLevels = 7;

}  // namespace

Warp::Warp(const PassContext& context, Extent most, VkFormat format)
    : context_(context),
      colour_(context.image(format, most, VK_IMAGE_USAGE_TRANSFER_DST_BIT)),
      surfaces_(context.image(kWords, most, VK_IMAGE_USAGE_TRANSFER_DST_BIT)),
      splats_(context.device, most.divided(2).area() * context.views * sizeof(std::uint32_t),
              VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_SRC_BIT |
                  VK_BUFFER_USAGE_TRANSFER_DST_BIT,
              gpu::Buffer::Home::kDevice),
      splat_image_(context.image(kWords, most.divided(2), VK_IMAGE_USAGE_TRANSFER_DST_BIT)),
      guess_(context.image(kWords, most.divided(2))),
      warped_(context.image(kWordPairs, most)),
      pyramid_(context, "warp", most, kFillLevels),
      old_inputs_(
          context.bindings.make_set(std::array{SampledImage{surfaces().view, Sampler::kTexel},
                                               SampledImage{colour().view, Sampler::kSmooth},
                                               SampledImage{guess_.ref().view, Sampler::kTexel}})),
      splat_inputs_(context.texels({splat_image_.ref()})),
      warped_inputs_(context.texels({warped(), pyramid_.filled()})),
      splat_(context.pipelines.get_compute("warp_splat")),
      dilate_(context.pipeline("warp_guess", kWords)),
      gather_(context.pipeline("warp_gather", kWordPairs, {gpu::is_srgb(format)})),
      present_(context.pipeline("warp_present", format, {gpu::is_srgb(format)})) {
  while (frames_.size() < gpu::kFramesInFlight) {
    frames_.push_back({{context.device, sizeof(shader::WarpGlobals),
                        VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, gpu::Buffer::Home::kUpload}});
    frames_.back().buffers = context.bindings.make_set(frames_.back().globals, splats_, splats_);
  }
}

void Warp::draw(const gpu::Slot& slot, const Shot& from, const Shot& to,
                const gpu::ImageRef& output) {
  VkCommandBuffer commands = slot.commands;
  const Extent cells = to.size.divided(2);
  const Extent image = colour().spec.size;
  shader::WarpGlobals globals{.old_size = {from.size.width, from.size.height},
                              .cells = {cells.width, cells.height},
                              .per_texel = 1.0F / glm::vec2(image.width, image.height)};
  for (int view = 0; view < context_.views; ++view) {
    const glm::dmat4 forward = pixel_from_world(to.eyes[view], to.size) *
                               glm::inverse(pixel_from_world(from.eyes[view], from.size));
    globals.new_from_old[view] = forward;
    globals.old_from_new[view] = glm::inverse(forward);
  }
  const PerFrame& frame = frames_[slot.index];
  frame.globals.mapped<shader::WarpGlobals>().front() = globals;

  const Bindings& bindings = context_.bindings;
  gpu::clear_for_compute(commands, splats_, 0);
  bindings.bind_for_compute(commands, old_inputs_, frame.buffers);
  dispatch(commands, splat_, from.size.divided(2), context_.views);
  gpu::finish_compute(commands);
  gpu::copy_to_image(commands, splats_, splat_image_.ref(), cells);

  bindings.bind_buffers(commands, frame.buffers);
  bindings.bind(commands, splat_inputs_, shader::FilterConstants{.inputs = {layout_of(cells)}});
  fill_image(commands, dilate_, guess_.ref(), cells);
  bindings.bind(commands, old_inputs_, shader::FilterConstants{});
  fill_image(commands, gather_, warped(), to.size);
  pyramid_.run(commands, warped_inputs_, to.size);
  bindings.bind(commands, warped_inputs_, PushPull::pulling(to.size));
  fill_image(commands, present_, output, to.size, Use::kAttachment);
}

}  // namespace limn::render
