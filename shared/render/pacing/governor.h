#pragma once

#include <vector>

#include "shared/render/pacing/lateness.h"
#include "shared/render/resolutions.h"

namespace limn::render {

/// Gives up detail when frames run over their budget or are shown late: first the stages'
/// resolutions, then the size of the picture, and last the rate at which the room is styled. It
/// takes detail back slowly, and more slowly each time that this fails.
class Governor {
 public:
  /// Frames are reprojected only at this scale.
  static constexpr float kLeastScale = 0.5F;

  explicit Governor(const Resolutions& finest);

  /// Takes one frame's time on the device, and its showing if that tells whether Limn keeps up.
  /// Returns whether `detail` has changed.
  bool observe(Seconds cost, Seconds budget, const std::optional<Showing>& showing = {});
  /// A frame was left out on purpose, so the next will not be late.
  void skip() { lateness_.restart(); }

  const Detail& detail() const { return ladder_[rung_]; }
  /// How much of its budget a frame may fill with a scan's points. The compositor needs the rest.
  double filled_share() const;

 private:
  bool is_late(const std::optional<Showing>& showing, Seconds elapsed);
  std::size_t rung_when_slow();
  std::size_t rung_when_late(Seconds budget);
  void step_to(std::size_t rung);

  std::vector<Detail> ladder_;
  std::size_t rung_ = 0;
  /// The lowest rung that styles every frame, and what a frame last cost there.
  std::size_t last_styled_ = 0;
  Seconds styled_cost_{0};
  /// What reprojected frames cost when they were found not to help.
  Seconds futile_cost_{0};
  int frames_on_rung_ = 0;
  Seconds mean_cost_{0};
  int slow_frames_ = 0;
  Seconds at_ease_{0};
  Seconds patience_;
  /// How much longer the last step up is on trial.
  Seconds trial_left_{0};
  Lateness lateness_;
  /// The rungs that were given up only because frames were late.
  std::size_t late_rungs_ = 0;
  /// Once less detail has not cured lateness, how long frames must be on time before it counts.
  Seconds excused_for_{0};
};

}  // namespace limn::render
