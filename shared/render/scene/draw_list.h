#pragma once

#include <array>

#include "shared/render/filters/surfaces.h"
#include "shared/render/frame.h"
#include "shared/render/scene/scene_resources.h"

namespace limn::render {

/// What the vertex shaders read about each copy of a mesh.
struct Instance {
  glm::mat3x4 world_rows;
  glm::vec4 tint_and_glow;
  std::uint32_t id;  ///< The low half of a surface word.
};

/// Which objects are in a picture. The others still cast their shadows in it.
struct Selection {
  enum class Part { kEverything, kRoom, kInHand };

  Part part = Part::kEverything;
  /// By object, for the last two: whether it goes with the hands.
  const std::vector<bool>* in_hand = nullptr;

  bool has(std::size_t object) const {
    return part == Part::kEverything || (*in_hand)[object] == (part == Part::kInHand);
  }
};

/// What to draw, in what order, and where. Objects that share a model and a layer are one batch.
class DrawList {
 public:
  struct Range {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
  };
  struct Batch {
    const SceneResources::Drawable* drawable;
    int tier = 0;
    /// Nothing for the hands.
    std::optional<model::LayerIndex> layer;
    bool moves = false;
    bool casts_shadow = true;
    std::vector<std::size_t> objects;
    /// This frame's instances. Those in view come first.
    Range all;
    Range in_view;
    /// A bit for each look that they have.
    std::uint32_t tags = 0;
  };

  DrawList(const assets::SceneContent& content, const SceneResources& resources,
           std::optional<Stacking> scan);

  /// Places every object, and finds which are in view. Returns whether any scenery has moved.
  bool update(const Frame& frame, std::span<const shader::View> views, Extent size,
              const Selection& selection, std::span<Instance> out);

  /// By tier, and within a tier roughly from near to far.
  const std::vector<Batch>& batches() const { return batches_; }
  std::size_t most_instances() const { return objects_.size() + 1; }
  /// As the globals hold them.
  glm::uvec2 tiers() const;
  /// Where each look is seen, and then the hands, in any view.
  std::span<const gpu::Rect> layer_bounds() const { return layer_bounds_; }
  /// Each object's, and then each place's, in the world.
  std::span<const Box> boxes() const { return boxes_; }
  /// Around all that casts a shadow, as the scene starts.
  const Box& caster_bounds() const { return caster_bounds_; }

 private:
  struct Object {
    glm::mat4 fit;
    Box bounds;
    glm::vec3 linear_tint;
    model::LayerIndex layer;
  };

  void add_scan(const Frame& frame, std::span<const shader::View> views, Extent size);

  std::vector<Object> objects_;
  std::optional<Stacking> scan_;
  std::vector<glm::vec3> place_sizes_m_;
  std::vector<Box> boxes_;
  /// The last draws the hands.
  std::vector<Batch> batches_;
  std::array<gpu::Rect, shader::kHandsTag + 1> layer_bounds_;
  std::array<int, shader::kNoTag + 1> tiers_{};
  Box caster_bounds_;
};

}  // namespace limn::render
