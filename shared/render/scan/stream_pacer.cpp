#include "shared/render/scan/stream_pacer.h"

#include <algorithm>

namespace limn::render {
namespace {

void follow(Seconds& mean, Seconds latest) {
  constexpr double kRate = 0.25;
  mean = mean == Seconds(0) ? latest : mean + kRate * (latest - mean);
}

}  // namespace

void StreamPacer::observe(std::size_t points, Seconds streaming, Seconds rest) {
  follow(rest_, rest);
  // The time for fewer is mostly that of starting the pass.
  if (points >= kFewest) follow(per_point_, streaming / points);
}

std::size_t StreamPacer::points_for(Seconds frame_time) const {
  if (per_point_ <= Seconds(0)) return 4 * kFewest;
  return static_cast<std::size_t>(
      std::clamp((frame_time - rest_) / per_point_, double{kFewest}, 1e9));
}

}  // namespace limn::render
