#pragma once

#include "shared/render/chain.h"
#include "shared/render/scan/scan_pass.h"
#include "shared/render/scan/stream_pacer.h"
#include "shared/render/scene_pass.h"
#include "shared/render/settings.h"

namespace limn::render {

/// Every effect, built and ready to run. `alpha` is shader::kAlphaIsTag or one of its kind.
Chain make_chain(const Kit& kit, const Settings& settings, int alpha);

/// Draws a scene's meshes and its scan into a chain's geometry pass.
class Painter {
 public:
  /// One frame's work.
  struct Job {
    gpu::Slot slot;
    const Frame& frame;
    gpu::ImageRef output;
    Extent size;
    Resolutions resolutions;
    /// If there is one, it gets a lap for each pass.
    gpu::Timer* timer = nullptr;
    /// Runs every pipeline, wanted or not.
    bool rehearsal = false;

    Chain::Run run(const shader::Globals& globals) const {
      return {slot, globals, size, resolutions, output, timer, rehearsal};
    }
  };
  /// Draws whatever is not a mesh, on one tier.
  using Underlay = std::function<void(int tier)>;

  /// `timer` is the one that times whole frames.
  Painter(const Kit& kit, const Settings& settings, const Figures& figures,
          const assets::SceneContent& content, gpu::Timer& timer);

  /// Returns the globals, which it has bound. The chain's filters can then be run.
  shader::Globals draw_geometry(Chain& chain, const Job& job, const Cast& cast = {},
                                const Underlay& backdrop = {});

  /// After the timer has collected the laps of the frame that last used `slot`. With no
  /// `frame_time`, frames are still pictures, which wait for their points.
  void pace(const gpu::Slot& slot, std::optional<Seconds> frame_time);
  bool has_scan() const { return scan_.has_value(); }
  /// Adds points to a still picture without drawing it. Returns how many.
  std::size_t add_points(const gpu::Slot& slot, const Frame& frame, Extent size);
  /// In the frame just drawn.
  std::size_t streamed_points() const { return streamed_[slot_]; }

  std::size_t shadow_bytes() const { return scene_.shadow_bytes(); }

 private:
  shader::Globals globals_for(const Frame& frame, Extent size) const;

  Kit kit_;
  std::optional<float> pixels_per_degree_;
  gpu::Timer& timer_;
  ScenePass scene_;
  std::optional<ScanPass> scan_;
  int scan_tier_ = 0;
  StreamPacer pacer_;
  std::optional<std::size_t> points_wanted_;
  std::array<std::size_t, gpu::kFramesInFlight> streamed_{};
  int slot_ = 0;
};

}  // namespace limn::render
