#include "shared/render/pacing/governor.h"

#include <algorithm>
#include <utility>

namespace limn::render {
namespace {

// The compositor needs some of each frame. The gap between the two is wider than any one rung.
constexpr double kTooSlow = 0.9;
constexpr double kAtEase = 0.55;
/// More than the frames in flight, whose times are from before a change.
constexpr int kSlowFramesToAct = 5;
/// Reprojected frames differ in cost, so only the mean of a few cycles tells whether they help.
constexpr int kFramesToJudge = 24;
constexpr Seconds kFirstPatience{3};
constexpr Seconds kMostPatience{120};
constexpr Seconds kTrial{5};
constexpr Seconds kExcuse{60};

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
  for (const float scale : {1.0F, 0.85F, 0.72F, 0.6F, kLeastScale})
    add({resolutions_for(Quality::kReduced), scale});
  last_styled_ = ladder_.size() - 1;
  for (const int styled_every : {2, 4})
    add({resolutions_for(Quality::kReduced), kLeastScale, styled_every});
}

bool Governor::observe(Seconds cost, Seconds budget, const std::optional<Showing>& showing) {
  const Seconds elapsed = std::max(cost, budget);
  // Of the frames that share a styled room, one late one is enough to count for all.
  slow_frames_ = cost > kTooSlow * budget ? slow_frames_ + detail().styled_every
                                          : std::max(slow_frames_ - 1, 0);
  const bool late = is_late(showing, elapsed);
  // A rung that was left for lateness did fit the budget, so it takes no spare time to go back.
  const double easy_share = late_rungs_ > 0 ? kTooSlow : kAtEase;
  at_ease_ = cost < easy_share * budget && !late ? at_ease_ + elapsed : Seconds(0);
  const bool on_trial = trial_left_ > Seconds(0);
  trial_left_ -= elapsed;
  ++frames_on_rung_;
  mean_cost_ += (cost - mean_cost_) / std::min(frames_on_rung_, kFramesToJudge);

  if (const bool slow = slow_frames_ >= kSlowFramesToAct; slow || late) {
    slow_frames_ = 0;
    const std::size_t rung = slow ? rung_when_slow() : rung_when_late(budget);
    if (rung == rung_) return false;
    patience_ = on_trial ? std::min(2 * patience_, kMostPatience) : kFirstPatience;
    trial_left_ = Seconds(0);
    step_to(rung);
    return true;
  }
  if (at_ease_ < patience_ || rung_ == 0) return false;
  at_ease_ = Seconds(0);
  trial_left_ = kTrial;
  if (late_rungs_ > 0) --late_rungs_;
  step_to(rung_ - 1);
  return true;
}

double Governor::filled_share() const {
  // Otherwise points would take up whatever time a lower rung saves.
  return std::max(0.8 - 0.15 * static_cast<double>(late_rungs_), 0.2);
}

bool Governor::is_late(const std::optional<Showing>& showing, Seconds elapsed) {
  if (showing) {
    lateness_.observe(*showing);
  } else {
    lateness_.restart();
  }
  if (excused_for_ <= Seconds(0)) return lateness_.is_persistent();
  excused_for_ = lateness_.is_persistent() ? kExcuse : excused_for_ - elapsed;
  return false;
}

std::size_t Governor::rung_when_slow() {
  constexpr double kWorthTrying = 1.2;
  if (rung_ == last_styled_) {
    styled_cost_ = mean_cost_;
    return styled_cost_ > kWorthTrying * futile_cost_ ? rung_ + 1 : rung_;
  }
  if (rung_ + 1 < ladder_.size()) return rung_ + 1;
  if (frames_on_rung_ < kFramesToJudge || mean_cost_ < styled_cost_) return rung_;
  // A look that is nearly plain costs less than its warp.
  futile_cost_ = mean_cost_;
  return last_styled_;
}

std::size_t Governor::rung_when_late(Seconds budget) {
  if (rung_ < last_styled_) {
    ++late_rungs_;
    return rung_ + 1;
  }
  if (mean_cost_ >= kAtEase * budget) return rung_when_slow();
  // Drawing is not the cause: the runtime may be held to half its rate, or its link be poor.
  excused_for_ = kExcuse;
  return rung_ - std::min(std::exchange(late_rungs_, 0), rung_);
}

void Governor::step_to(std::size_t rung) {
  lateness_.restart();
  rung_ = rung;
  frames_on_rung_ = 0;
}

}  // namespace limn::render
