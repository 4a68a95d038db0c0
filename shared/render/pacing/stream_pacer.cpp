#include "shared/render/pacing/stream_pacer.h"

#include <algorithm>

namespace limn::render {
namespace {

/// One slow frame, such as the first, hardly counts.
void follow(Seconds& mean, Seconds latest) {
  constexpr double kRate = 0.25;
  constexpr double kFar = 1.5;
  mean = mean == Seconds(0) || mean > kFar * latest
             ? latest
             : mean + kRate * (std::min(latest, kFar * mean) - mean);
}

}  // namespace

void StreamPacer::observe(std::size_t points, Seconds streaming, Seconds rest) {
  follow(rest_, rest);
  // The time for fewer is mostly that of starting the pass.
  if (points >= kFewest) follow(per_point_, streaming / points);
}

std::size_t StreamPacer::points_for(Seconds frame_time) const {
  if (per_point_ <= Seconds(0)) return 4 * kFewest;
  const Seconds time = std::max(frame_time - rest_, kLeastShare * frame_time);
  return static_cast<std::size_t>(std::clamp(time / per_point_, double{kFewest}, 1e9));
}

}  // namespace limn::render
