#pragma once

#include <vector>

#include "shared/base/units.h"
#include "shared/render/resolutions.h"

namespace limn::render {

/// Gives up detail when frames run over their budget: first the stages' resolutions, and then the
/// size of the picture. It takes detail back slowly, and more slowly each time that this fails.
class Governor {
 public:
  explicit Governor(const Resolutions& finest);

  /// Takes one frame's time on the device. Returns whether `detail` has changed.
  bool observe(Seconds cost, Seconds budget);
  const Detail& detail() const { return ladder_[rung_]; }

 private:
  std::vector<Detail> ladder_;
  std::size_t rung_ = 0;
  int slow_frames_ = 0;
  Seconds at_ease_{0};
  Seconds patience_;
  /// How much longer the last step up is on trial.
  Seconds trial_left_{0};
};

}  // namespace limn::render
