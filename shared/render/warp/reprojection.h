#pragma once

#include "shared/render/geometry/geometry_pass.h"
#include "shared/render/warp/carry.h"
#include "shared/render/warp/in_hand.h"
#include "shared/render/warp/warp.h"

namespace limn::render {

/// Frames for a computer that cannot style all of them. The room's passes are spread over several
/// frames, so that none is late. Each frame warps the last finished room to where the head is now,
/// and draws the hands and what they hold over that.
class Reprojection {
 public:
  /// `room` is the chain that draws ordinary frames, and `fresh` one to lay over a warped room. The
  /// settings are those of the latter.
  Reprojection(const PassContext& context, const Settings& settings, Chain& room, Chain fresh);

  void load(const v1::Scene& scene);
  /// For a frame that is drawn some other way: the room's picture would grow stale.
  void forget_room();

  void draw(GeometryPass& geometry, const Frame& frame, const Recording& recording,
            int styled_every);

  /// It has the surface words of what was drawn.
  Chain& chain() { return fresh_; }

 private:
  /// A picture of the room that is under way.
  struct Styling {
    shader::Globals globals;
    Warp::Shot shot;
    Resolutions resolutions;
    Chain::Slice next;
  };

  void style_room(GeometryPass& geometry, const Frame& frame, const Recording& recording,
                  int styled_every);

  PassContext context_;
  Chain& room_;
  Carry carry_;
  Warp warp_;
  Chain fresh_;
  DescriptorSet room_surfaces_;
  DescriptorSet warped_;
  VkPipeline backdrop_;
  std::optional<InHand> in_hand_;
  Pose home_;
  std::optional<Styling> styling_;
  std::optional<Warp::Shot> showing_;
};

}  // namespace limn::render
