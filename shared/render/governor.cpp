#include "shared/render/governor.h"

#include <algorithm>

namespace limn::render {
namespace {

// The compositor needs some of each frame. The gap between the two is wider than any one rung.
constexpr double kTooSlow = 0.9;
constexpr double kAtEase = 0.55;
/// More than the frames in flight, whose times are from before a change.
constexpr int kSlowFramesToAct = 5;
constexpr Seconds kFirstPatience{3};
constexpr Seconds kMostPatience{120};
constexpr Seconds kTrial{5};

}  // namespace

Governor::Governor(const Resolutions& finest) : ladder_{{finest}}, patience_(kFirstPatience) {
  const auto add = [&](Detail detail) {
    for (const auto stage :
         {&Resolutions::flow, &Resolutions::edges, &Resolutions::shadows, &Resolutions::simplify}) {
      detail.resolutions.*stage = std::max(detail.resolutions.*stage, finest.*stage);
    }
    if (detail != ladder_.back()) ladder_.push_back(detail);
  };
  add({{.flow = 4, .shadows = 2}});
  add({{.flow = 8, .shadows = 4, .simplify = 2}});
  for (const float scale : {1.0F, 0.85F, 0.72F, 0.6F, 0.5F})
    add({resolutions_for(Quality::kReduced), scale});
}

bool Governor::observe(Seconds cost, Seconds budget) {
  const Seconds elapsed = std::max(cost, budget);
  slow_frames_ = cost > kTooSlow * budget ? slow_frames_ + 1 : std::max(slow_frames_ - 1, 0);
  at_ease_ = cost < kAtEase * budget ? at_ease_ + elapsed : Seconds(0);
  const bool on_trial = trial_left_ > Seconds(0);
  trial_left_ -= elapsed;

  if (slow_frames_ >= kSlowFramesToAct) {
    slow_frames_ = 0;
    if (rung_ + 1 == ladder_.size()) return false;
    patience_ = on_trial ? std::min(2 * patience_, kMostPatience) : kFirstPatience;
    trial_left_ = Seconds(0);
    ++rung_;
    return true;
  }
  if (at_ease_ < patience_ || rung_ == 0) return false;
  at_ease_ = Seconds(0);
  trial_left_ = kTrial;
  --rung_;
  return true;
}

}  // namespace limn::render
