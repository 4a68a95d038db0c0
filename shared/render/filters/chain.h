#pragma once

#include <optional>

#include "shared/gpu/graph_images.h"
#include "shared/render/filters/look_table.h"
#include "shared/render/filters/pass_context.h"
#include "shared/render/filters/recording.h"
#include "shared/render/filters/surfaces.h"

namespace limn::render {

/// Which of the resolutions a pass runs at; null for full resolution.
using Stage = int Resolutions::*;

/// One run of a fragment shader over both eyes.
struct Filter {
  std::string name;
  std::string shader;
  std::vector<ImageId> inputs;
  Stage stage = nullptr;
  VkFormat format = kWords;
  std::vector<int> constants;
  /// It runs around the layers whose preset passes this test. Without one, it runs wherever a later
  /// filter that reads it does.
  PresetTest wanted_by;
  /// How many full-resolution pixels a layer needs it to reach.
  std::function<float(const shader::Look&)> reach;
  /// Further constants, each true in a frame in which any layer passes its test. There is a
  /// pipeline for each combination.
  std::vector<PresetTest> options;
};

/// What a chain's picture will be laid over. Unless that is nothing, its alpha is its coverage.
enum class Behind {
  kNothing = shader::kAlphaIsTag,
  kRealRoom = shader::kOverRealRoom,
  kWarpedRoom = shader::kOverWarpedRoom
};

/// The geometry pass and the filters after it. Effects declare their filters once; each frame then
/// runs those that its looks need, only around the layers that need them.
class Chain {
 public:
  Chain(Extent size, int views, const Resolutions& finest, Behind behind);

  const Surfaces& surfaces() const { return surfaces_; }
  Behind behind() const { return behind_; }
  void add_packer(Packer packer) { looks_.add_packer(std::move(packer)); }
  /// Adds a filter, and returns the image that it writes.
  ImageId add(Filter filter);
  /// The same for the one that writes the picture, which later filters draw over.
  void add_picture(Filter filter) { picture_ = add(std::move(filter)); }
  /// Each adds a filter whose premultiplied colour is blended over an image.
  void add_over(ImageId target, Filter filter);
  void add_over_picture(Filter filter) { add_over(picture_.value(), std::move(filter)); }

  /// Ends the declarations with the filter that writes the picture to a frame's output, and makes
  /// every image and pipeline that any frame can need.
  void build(const PassContext& context, VkFormat format, bool antialias);

  /// Before each frame's geometry. It fills in the globals' looks.
  void take_looks(const Frame& frame, shader::Globals& globals) { looks_.update(frame, globals); }
  /// Starts the geometry pass, for the caller to draw into.
  void begin_geometry(const Recording& recording);
  /// Ends it, and decides which filters must run. `layer_bounds` has where each tag is seen, in
  /// either eye.
  void end_geometry(const Recording& recording, const shader::Globals& globals,
                    std::span<const gpu::Rect> layer_bounds);

  /// One of `count` shares of the work, of about the same cost. The geometry pass counts toward the
  /// first, and the last writes the output.
  struct Slice {
    int index;
    int count;
  };
  void filter(const Recording& recording, const shader::Globals& globals, Slice slice = {0, 1});
  /// In place of `filter`: runs every pipeline of every filter, wanted or not.
  void rehearse(const Recording& recording, const shader::Globals& globals);

  gpu::ImageRef surface_words() { return images()[surfaces_.words]; }
  /// After it, they can no longer be sampled.
  void copy_surface_words(const Recording& recording, const gpu::Buffer& target);
  std::size_t image_bytes() const { return images_.value().bytes(); }

 private:
  struct Step {
    Filter filter;
    /// Nothing for the one that writes the output.
    std::optional<ImageId> target;
    gpu::Write write;
    std::optional<LookTable::TestId> wanted_by;
    std::vector<LookTable::TestId> options;
    /// Indexed by a bit for each option.
    std::vector<VkPipeline> pipelines;
    DescriptorSet inputs;
    /// The pipeline that this frame wants.
    std::size_t variant = 0;
  };

  gpu::GraphImages& images() { return images_.value(); }
  ImageId add_image(VkFormat format, Stage stage, VkImageUsageFlags usage);
  void add_step(Filter filter, std::optional<ImageId> target, gpu::Write write);
  void run_step(const Step& step, VkPipeline pipeline, const gpu::Rect& region,
                const Recording& recording, const shader::Globals& globals);

  Extent size_;
  int views_;
  Resolutions finest_;
  Behind behind_;
  gpu::FrameGraph graph_;
  std::vector<Stage> stages_;  ///< Of each image.
  Surfaces surfaces_{};
  ImageId depth_{};
  std::optional<ImageId> picture_;
  std::vector<Step> steps_;
  LookTable looks_;

  const Bindings* bindings_ = nullptr;
  std::optional<gpu::GraphImages> images_;
  std::vector<gpu::Rect> regions_;
};

}  // namespace limn::render
