#pragma once

#include "shared/render/filters/pass_context.h"
#include "shared/render/scene/attention.h"
#include "shared/render/scene/draw_list.h"
#include "shared/render/scene/figures.h"

namespace limn::render {

/// Draws one scene's meshes: their shadow map, and then all layers for both eyes at once.
class ScenePass {
 public:
  ScenePass(const PassContext& context, const Figures& figures, const assets::SceneContent& content,
            std::optional<Stacking> scan);

  /// Places the frame's objects, and fills in the globals that describe the scene. The globals'
  /// views and looks must be set.
  void prepare(const gpu::Slot& slot, const Frame& frame, Extent size, const Selection& selection,
               shader::Globals& globals);
  std::span<const gpu::Rect> layer_bounds() const { return list_.layer_bounds(); }

  void draw_shadows(VkCommandBuffer commands);
  int tiers() const { return list_.batches().back().tier + 1; }
  /// Inside the chain's geometry pass.
  void draw(VkCommandBuffer commands, const shader::Globals& globals, int tier) const;
  /// There too: uses every pipeline with every material, whatever is in view.
  void rehearse(VkCommandBuffer commands) const;

  VkImageView shadow_map() const { return shadows_.ref().view; }
  VkImageView pictures() const { return resources_.pictures(); }
  std::size_t shadow_bytes() const { return shadow_bytes_; }

 private:
  /// A see-through surface is drawn twice: to blend its colour, and to claim the pixel for its
  /// layer.
  enum class Mode { kOpaque, kCutOut, kBlend, kClaim };
  static constexpr std::array kModes{Mode::kOpaque, Mode::kCutOut, Mode::kBlend, Mode::kClaim};

  void draw_casters(VkCommandBuffer commands, const gpu::Attachment& map, bool moving) const;
  void draw_parts(VkCommandBuffer commands, const DrawList::Batch& batch, Mode mode, bool patterned,
                  DrawList::Range instances) const;
  /// Calls `draw` with a part's triangles bound, unless it has none.
  template <typename Draw>
  void with_triangles(VkCommandBuffer commands, const DrawList::Batch& batch,
                      const SceneResources::Part& part, const Draw& draw) const;
  static bool draws(Mode mode, const SceneResources::Part& part);

  const gpu::Device& device_;
  Bindings& bindings_;
  const Figures& figures_;
  int views_;
  /// Scenery is drawn only when it has moved. Each frame starts from a copy of that.
  gpu::Image still_shadows_;
  gpu::Image shadows_;
  std::size_t shadow_bytes_;
  bool has_still_shadows_ = false;
  SceneResources resources_;
  DrawList list_;
  /// Two for each slot, since a reprojected frame may place both the room and what is in hand.
  std::vector<gpu::Buffer> instances_;
  VkPipeline shadow_pipeline_;
  /// By mode, maps, and whether it draws patterns.
  std::map<std::tuple<Mode, SceneResources::Maps, bool>, VkPipeline> pipelines_;
  Attention attention_;
  /// For each hash, the picture's index and its height over its width.
  std::map<std::string, glm::vec2> pictures_;
  glm::mat4 shadow_from_world_{1};
  glm::vec4 light_{0};
};

}  // namespace limn::render
