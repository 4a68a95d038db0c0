#pragma once

#include <span>

#include "shaders/filters/interface.h"
#include "shared/render/filters/surfaces.h"
#include "shared/render/frame.h"

namespace limn::render {

/// Decides each object's level of abstraction, and whether a highlight marks it. Both are measured
/// from the head, so they are the same in both eyes, and both change gradually.
class Attention {
 public:
  Attention(const v1::Scene& scene, std::optional<Stacking> scan);

  /// `boxes` are the objects' bounds in the world. A frame at time 0 takes its final values at
  /// once.
  void update(const Frame& frame, std::span<const Box> boxes, std::span<shader::Object> out);

 private:
  struct Object {
    std::string name;
    model::LayerIndex layer;
    /// The automatic level that it has settled on, and when.
    int chosen_level = 1;
    Seconds chosen_at{0};
    float level = 1;
    float emphasis = 0;
  };

  std::optional<model::ObjectIndex> find(const std::string& name) const;

  std::vector<Object> objects_;
  std::optional<Stacking> scan_;
  /// Kept through the rest between two trials.
  std::optional<model::ObjectIndex> last_target_;
  Seconds last_time_{0};
};

}  // namespace limn::render
