#pragma once

#include "shared/assets/scene_content.h"
#include "shared/render/filters/push_pull.h"
#include "shared/render/filters/recording.h"
#include "shared/render/frame.h"
#include "shared/render/scan/clearing.h"
#include "shared/render/scan/point_stream.h"

namespace limn::render {

/// Draws a scan as Ponto et al. (2017) do. Each pixel keeps its point from frame to frame, and more
/// are streamed in to compete with those. Holes are filled only in what is displayed.
class ScanPass {
 public:
  /// The name of the lap whose length depends on the number of points.
  static constexpr std::string_view kStreamLap = "streamed points";

  ScanPass(const PassContext& context, const assets::SceneContent& content, model::LayerIndex layer,
           const ScanSettings& settings, Extent most, VkImageView shadow_map, VkImageView pictures);

  /// Reprojects the last frame's points, and adds more. Returns how many it added.
  std::size_t add_points(const Frame& frame, const Recording& recording, const PointSupply& supply);
  void fill_holes(VkCommandBuffer commands) const;
  /// Inside the geometry pass.
  void draw(VkCommandBuffer commands, const Frame& frame, const shader::Globals& globals) const;
  /// There too: uses every pipeline.
  void rehearse(VkCommandBuffer commands) const;

 private:
  /// One point for each pixel, and the sets that read them.
  struct Points {
    gpu::Image image;
    DescriptorSet alone;
    DescriptorSet with_surroundings;
  };

  /// The pipelines that let the last frame's points compete for pixels, and the streamed ones.
  struct Splats {
    VkPipeline old;
    VkPipeline streamed;
  };

  Splats make_splats(const std::string& shader, bool knows_depths) const;
  void draw_surface(VkCommandBuffer commands, bool patterned) const;
  glm::mat4 world_from_grid(const Frame& frame) const;
  scan::Sight sight_of(const Frame& frame) const;
  shader::ScanGlobals globals_for(const Frame& frame) const;

  PassContext context_;
  v1::Scan scan_;
  model::LayerIndex layer_;
  std::size_t first_place_;
  bool reuses_points_;
  Clearing clearing_;
  scan::Octree octree_;
  gpu::Buffer keys_;
  PushPull pyramid_;
  /// The newer is first.
  std::vector<Points> points_;
  PointStream stream_;
  Splats splats_{};
  /// Without atomics of 64 bits, the first settle only depths, and these whose each depth is.
  std::optional<Splats> second_splats_;
  VkPipeline resolve_;
  /// Without patterns, and with.
  std::array<VkPipeline, 2> surface_{};

  /// Of the newer points; empty before the first frame.
  Extent size_;
  Extent size_before_;
};

}  // namespace limn::render
