#pragma once

#include "shared/render/filters/chain.h"
#include "shared/render/pacing/stream_pacer.h"
#include "shared/render/scan/scan_pass.h"
#include "shared/render/scene/scene_pass.h"
#include "shared/render/settings.h"

namespace limn::render {

/// Draws all that is in a scene, its meshes and its scan, into a chain's surfaces.
class GeometryPass {
 public:
  /// Draws something else into them, first on each tier.
  using Underlay = std::function<void(int tier)>;

  GeometryPass(const PassContext& context, const Settings& settings, const Figures& figures,
               const assets::SceneContent& content);

  /// Returns the globals, which it has bound. The chain's filters can then be run.
  shader::Globals draw(Chain& chain, const Frame& frame, const Recording& recording,
                       const Selection& selection = {}, const Underlay& underlay = {});
  /// Runs every pipeline that this or the chain has.
  void rehearse(Chain& chain, const Frame& frame, const Recording& recording);

  /// Before a still picture: adds a scan's points until it has had all that are in view, and waits.
  void fill_in_scan(const Frame& frame, const Recording& recording);
  /// Chooses how many points the next frame streams, going by the laps of the frame that last used
  /// `slot`. With no `frame_time` it is a still picture. Until this is called, there are none.
  void pace(const gpu::Slot& slot, const gpu::Timer& timer, std::optional<Seconds> frame_time);
  std::size_t streamed_points(const gpu::Slot& slot) const { return streamed_[slot.index]; }
  /// What a frame took, without the time that was left over, and spent on streaming points.
  static Seconds fixed_cost(const gpu::Timer& timer, std::optional<Seconds> frame_time);

  std::size_t shadow_bytes() const { return scene_.shadow_bytes(); }

 private:
  shader::Globals globals_for(const Frame& frame, Extent size) const;

  PassContext context_;
  std::optional<float> pixels_per_degree_;
  std::size_t still_points_;
  std::optional<Stacking> scan_stacking_;
  ScenePass scene_;
  std::optional<ScanPass> scan_;
  StreamPacer pacer_;
  PointSupply supply_;
  std::array<std::size_t, gpu::kFramesInFlight> streamed_{};
};

}  // namespace limn::render
