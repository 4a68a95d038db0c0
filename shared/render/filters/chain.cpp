#include "shared/render/filters/chain.h"

#include <algorithm>

namespace limn::render {
namespace {

/// Filters run this far around a layer: further than any line, and than any filter's taps.
constexpr float kMarginDeg = 4;

constexpr VkClearValue kNothing{.color = {.uint32 = {~0U, ~0U, ~0U, ~0U}}};

int denominator(Stage stage, const Resolutions& resolutions) {
  return stage == nullptr ? 1 : resolutions.*stage;
}

gpu::Rect with_margin(const gpu::Rect& region, const Recording& recording,
                      float pixels_per_degree) {
  if (region.empty()) return region;
  const int margin = 16 + static_cast<int>(kMarginDeg * pixels_per_degree);
  return {std::max(region.left - margin, 0), std::max(region.top - margin, 0),
          std::min(region.right + margin, recording.size.width),
          std::min(region.bottom + margin, recording.size.height)};
}

glm::ivec4 describe(Stage stage, const Recording& recording) {
  return layout_of(recording.size, denominator(stage, recording.resolutions));
}

}  // namespace

Chain::Chain(Extent size, int views, const Resolutions& finest, Behind behind)
    : size_(size), views_(views), finest_(finest), behind_(behind) {
  constexpr VkImageUsageFlags kUsage =
      VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT;
  surfaces_ = {add_image(kSurfaceFormats[0], nullptr, kUsage),
               add_image(kSurfaceFormats[1], nullptr, kUsage | VK_IMAGE_USAGE_TRANSFER_SRC_BIT),
               add_image(kSurfaceFormats[2], nullptr, kUsage),
               add_image(kSurfaceFormats[3], nullptr, kUsage)};
  depth_ = add_image(gpu::kDepthFormat, nullptr, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);
  graph_.add_pass(
      {"geometry",
       {},
       {surfaces_.colour, surfaces_.words, surfaces_.shade, surfaces_.patterns, depth_}});
  graph_.keep(surfaces_.words);
}

ImageId Chain::add_image(VkFormat format, Stage stage, VkImageUsageFlags usage) {
  stages_.push_back(stage);
  return graph_.add_image({format, size_.divided(denominator(stage, finest_)), usage, views_});
}

ImageId Chain::add(Filter filter) {
  const ImageId target =
      add_image(filter.format, filter.stage,
                VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);
  add_step(std::move(filter), target, gpu::Write::kAll);
  return target;
}

void Chain::add_over(ImageId target, Filter filter) {
  filter.format = graph_.images()[number(target)].format;
  const bool adds_coverage = target == picture_ && behind_ != Behind::kNothing;
  add_step(std::move(filter), target,
           adds_coverage ? gpu::Write::kOverWithAlpha : gpu::Write::kOver);
}

void Chain::add_step(Filter filter, std::optional<ImageId> target, gpu::Write write) {
  graph_.add_pass({.name = filter.name,
                   .reads = filter.inputs,
                   .writes = target ? std::vector{*target} : std::vector<ImageId>(),
                   .on_request = filter.wanted_by || !target});
  Step& step = steps_.emplace_back(Step{std::move(filter), target, write});
  if (step.filter.wanted_by) step.wanted_by = looks_.add_test(step.filter.wanted_by);
  for (const PresetTest& option : step.filter.options)
    step.options.push_back(looks_.add_test(option));
}

void Chain::build(const PassContext& context, VkFormat format, bool antialias) {
  // The picture is already display-encoded. A target that encodes must be given linear values.
  add_step({.name = "present",
            .shader = "present",
            .inputs = {picture_.value()},
            .format = format,
            .constants = {antialias, gpu::is_srgb(format), behind_ != Behind::kNothing}},
           std::nullopt,
           behind_ == Behind::kWarpedRoom ? gpu::Write::kOverWithAlpha : gpu::Write::kAll);

  bindings_ = &context.bindings;
  images_.emplace(context.device, graph_);
  regions_.resize(graph_.passes().size());
  for (Step& step : steps_) {
    const Filter& filter = step.filter;
    for (int variant = 0; variant < 1 << filter.options.size(); ++variant) {
      gpu::PipelineSpec spec{"filter",          filter.shader,
                             filter.constants,  {{filter.format, step.write}},
                             gpu::Depth::kNone, views_};
      for (std::size_t option = 0; option < filter.options.size(); ++option)
        spec.constants.push_back(variant >> option & 1);
      step.pipelines.push_back(context.pipelines.get(spec));
    }
    std::vector<SampledImage> inputs;
    for (const ImageId input : filter.inputs) {
      const gpu::ImageRef image = images()[input];
      inputs.push_back(
          {image.view, image.spec.format == kColours ? Sampler::kSmooth : Sampler::kTexel});
    }
    step.inputs = context.bindings.make_set(inputs);
  }
}

void Chain::begin_geometry(const Recording& recording) {
  constexpr float kNoTag = shader::kNoTag / 255.0F;
  images().begin_frame();
  const auto cleared = [&](ImageId image, VkClearValue value) {
    images().prepare(recording.slot.commands, image, gpu::Use::kAttachment);
    return gpu::Attachment{images()[image], VK_ATTACHMENT_LOAD_OP_CLEAR, value};
  };
  const std::array attachments{cleared(surfaces_.colour, {.color = {{0.8F, 0.84F, 0.88F, kNoTag}}}),
                               cleared(surfaces_.words, kNothing),
                               cleared(surfaces_.shade, {.color = {{1, kNoTag}}}),
                               cleared(surfaces_.patterns, {}), cleared(depth_, {})};
  gpu::begin_rendering(recording.slot.commands, attachments, recording.size,
                       gpu::Rect::of(recording.size));
}

void Chain::end_geometry(const Recording& recording, const shader::Globals& globals,
                         std::span<const gpu::Rect> layer_bounds) {
  vkCmdEndRendering(recording.slot.commands);
  images().prepare(recording.slot.commands, surfaces_.words, gpu::Use::kSampled);
  recording.lap(graph_.passes().front().name);

  for (std::size_t i = 0; i < steps_.size(); ++i) {
    Step& step = steps_[i];
    Tags tags = step.wanted_by ? looks_.passing(*step.wanted_by) : 0;
    if (!step.target) tags = ~Tags{0};
    gpu::Rect wanted;
    for (std::size_t tag = 0; tag < layer_bounds.size(); ++tag) {
      if ((tags >> tag & 1) != 0) wanted = wanted.united(layer_bounds[tag]);
    }
    // An output that blends is written only around what is drawn.
    const bool everywhere = !step.target && step.write == gpu::Write::kAll;
    regions_[i + 1] = everywhere ? gpu::Rect::of(recording.size)
                                 : with_margin(wanted, recording, globals.pixels_per_degree);
    step.variant = 0;
    for (std::size_t option = 0; option < step.options.size(); ++option)
      step.variant |= looks_.passing(step.options[option]) != 0 ? 1U << option : 0;
  }
  graph_.schedule(regions_);
}

void Chain::filter(const Recording& recording, const shader::Globals& globals, Slice slice) {
  // In pixels drawn. Meshes are taken to cost as much as a few filters.
  const auto cost_of = [&](std::size_t step) {
    const gpu::Rect region =
        regions_[step + 1].divided(denominator(steps_[step].filter.stage, recording.resolutions));
    return region.empty() ? 0.0 : 1.0 * (region.right - region.left) * (region.bottom - region.top);
  };
  double done = 4.0 * static_cast<double>(recording.size.area());
  double total = done;
  for (std::size_t i = 0; i < steps_.size(); ++i) total += cost_of(i);

  for (std::size_t i = 0; i < steps_.size(); done += cost_of(i++)) {
    const Step& step = steps_[i];
    const int share = step.target ? static_cast<int>(slice.count * (done + cost_of(i) / 2) / total)
                                  : slice.count - 1;
    if (regions_[i + 1].empty() || share != slice.index) continue;
    run_step(step, step.pipelines[step.variant], regions_[i + 1], recording, globals);
    recording.lap(step.filter.name);
  }
}

void Chain::rehearse(const Recording& recording, const shader::Globals& globals) {
  for (const Step& step : steps_) {
    for (VkPipeline pipeline : step.pipelines)
      run_step(step, pipeline, gpu::Rect::of(recording.size), recording, globals);
  }
}

void Chain::copy_surface_words(const Recording& recording, const gpu::Buffer& target) {
  images().prepare(recording.slot.commands, surfaces_.words, gpu::Use::kCopySource);
  gpu::copy_to_host(recording.slot.commands, surface_words(), recording.size, target);
}

void Chain::run_step(const Step& step, VkPipeline pipeline, const gpu::Rect& region,
                     const Recording& recording, const shader::Globals& globals) {
  const Filter& filter = step.filter;
  const int scale = denominator(filter.stage, recording.resolutions);
  shader::FilterConstants constants{.target = describe(filter.stage, recording)};
  for (std::size_t layer = 0; filter.reach && layer < shader::kHandsTag; ++layer) {
    const float pixels = filter.reach(globals.looks[layer]) / static_cast<float>(scale);
    constants.target.w =
        std::clamp(static_cast<int>(pixels), constants.target.w, shader::kMaxLineReach);
  }
  for (std::size_t i = 0; i < filter.inputs.size(); ++i) {
    images().prepare(recording.slot.commands, filter.inputs[i], gpu::Use::kSampled);
    constants.inputs[i] = describe(stages_[number(filter.inputs[i])], recording);
  }

  gpu::Attachment target{step.target ? images()[*step.target] : recording.output};
  if (step.write != gpu::Write::kAll) {
    target.load = VK_ATTACHMENT_LOAD_OP_LOAD;
  } else if (region != gpu::Rect::of(recording.size)) {
    // What a filter leaves out must not pass for some layer's pixels.
    target.load = VK_ATTACHMENT_LOAD_OP_CLEAR;
    if (filter.format == kWords || filter.format == kWordPairs) target.clear = kNothing;
  }
  if (step.target) {
    images().prepare(recording.slot.commands, *step.target, gpu::Use::kAttachment);
  } else {
    gpu::transition(recording.slot.commands, recording.output,
                    step.write == gpu::Write::kAll ? gpu::Use::kNone : gpu::Use::kAttachment,
                    gpu::Use::kAttachment);
  }

  gpu::begin_rendering(recording.slot.commands, {&target, 1}, recording.size.divided(scale),
                       region.divided(scale));
  bindings_->bind(recording.slot.commands, step.inputs, constants);
  cover_view(recording.slot.commands, pipeline);
  vkCmdEndRendering(recording.slot.commands);
}

}  // namespace limn::render
