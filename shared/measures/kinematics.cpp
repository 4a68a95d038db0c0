#include "shared/measures/kinematics.h"

#include <algorithm>

#include "shared/measures/smoothness.h"

namespace limn::measures {
namespace {

constexpr double kRateHz = 100;
/// Of the Gaussian that smooths positions, in samples. It halves the power at 8.8 Hz.
constexpr double kSigma = 1.5;
constexpr int kRadius = 5;
/// Slower sampling than this cannot show what smoothness is about.
constexpr double kLeastRateHz = 20;
constexpr double kLeastOnsetMps = 0.05;
constexpr double kOnsetShare = 0.1;
/// Smoothness needs one stretch that holds this much of the movement.
constexpr double kLeastShare = 0.8;

/// A stretch, resampled evenly and smoothed.
struct Track {
  Track(const Stretch& samples, double until_s) : start_s(samples.front().time_s) {
    const double length_s = std::min(samples.back().time_s, until_s) - start_s;
    source_hz = static_cast<double>(samples.size() - 1) / (samples.back().time_s - start_s);
    std::vector<glm::dvec3> even;
    for (std::size_t next = 1; time_of(even.size()) <= start_s + length_s + 1e-9;) {
      const double time_s = time_of(even.size());
      while (next + 1 < samples.size() && samples[next].time_s <= time_s) ++next;
      const auto& [from, to] = std::pair(samples[next - 1], samples[next]);
      even.push_back(glm::mix(glm::dvec3(from.place), glm::dvec3(to.place),
                              (time_s - from.time_s) / std::max(to.time_s - from.time_s, 1e-9)));
    }

    // Past either end the path is turned about its last point, which keeps its speed there.
    const int last = static_cast<int>(even.size()) - 1;
    const auto at = [&](int i) {
      const int end = std::clamp(i, 0, last);
      return 2.0 * even[end] - even[std::clamp(2 * end - i, 0, last)];
    };
    const auto smoothed = [&](int i) {
      glm::dvec4 sum(0);
      for (int k = -kRadius; k <= kRadius; ++k)
        sum += glm::dvec4(at(i + k), 1) * std::exp(-k * k / (2 * kSigma * kSigma));
      return glm::dvec3(sum) / sum.w;
    };
    for (int i = 0; i <= last; ++i) {
      places.push_back(smoothed(i));
      speeds.push_back(glm::distance(smoothed(i + 1), smoothed(i - 1)) * kRateHz / 2);
    }
  }

  double time_of(std::size_t i) const { return start_s + static_cast<double>(i) / kRateHz; }
  /// The first sample at or after a time, or the number of samples.
  std::size_t index_of(double time_s) const {
    return static_cast<std::size_t>(std::clamp(std::ceil((time_s - start_s) * kRateHz - 1e-6), 0.0,
                                               static_cast<double>(places.size())));
  }

  double start_s;
  double source_hz = 0;
  std::vector<glm::dvec3> places;
  std::vector<double> speeds;
};

struct Lengths {
  double path_m = 0;
  double chord_m = 0;
};

Lengths lengths_between(const std::vector<Track>& tracks, double from_s, double to_s) {
  Lengths sum;
  for (const Track& track : tracks) {
    const std::size_t first = track.index_of(from_s);
    const std::size_t last = std::min(track.index_of(to_s), track.places.size() - 1);
    if (first >= last) continue;
    sum.chord_m += glm::distance(track.places[first], track.places[last]);
    for (std::size_t i = first; i < last; ++i)
      sum.path_m += glm::distance(track.places[i], track.places[i + 1]);
  }
  return sum;
}

/// Each leg is a movement of its own, and counts by its duration.
void judge_smoothness(const Track& track, const std::array<double, 3>& bounds_s, Kinematics& out) {
  glm::dvec3 sum(0);
  int units = 0;
  for (std::size_t leg = 0; leg < 2; ++leg) {
    const std::size_t first = track.index_of(bounds_s[leg]);
    const auto speeds =
        std::span(track.speeds).subspan(first, track.index_of(bounds_s[leg + 1]) - first);
    const std::optional<double> arc = sparc(speeds, kRateHz);
    const std::optional<double> jerk = log_dimensionless_jerk(speeds, kRateHz);
    if (!arc || !jerk) continue;
    sum += glm::dvec3(*arc, *jerk, 1) * static_cast<double>(speeds.size());
    units += movement_units(speeds, kRateHz);
  }
  if (sum.z == 0) return;
  out.movement_units = units;
  out.sparc = sum.x / sum.z;
  out.log_jerk = sum.y / sum.z;
}

}  // namespace

Kinematics kinematics_of(std::span<const Stretch> stretches, const Timeline& timeline) {
  std::vector<Track> tracks;
  double peak_mps = 0;
  for (const Stretch& samples : stretches) {
    if (samples.size() < 2 ||
        std::min(samples.back().time_s, timeline.end_s) - samples.front().time_s < 3 / kRateHz)
      continue;
    peak_mps =
        std::max(peak_mps, std::ranges::max(tracks.emplace_back(samples, timeline.end_s).speeds));
  }
  if (peak_mps <= kLeastOnsetMps) return {};

  Kinematics result{.peak_speed_mps = peak_mps};
  double onset_s = 0;
  for (const Track& track : tracks) {
    const auto onset = std::ranges::find_if(track.speeds, [&](double speed) {
      return speed > std::max(kLeastOnsetMps, kOnsetShare * peak_mps);
    });
    if (onset == track.speeds.end()) continue;
    onset_s = track.time_of(onset - track.speeds.begin());
    // A hand that was moving when first seen set off at some unknown time before.
    if (onset != track.speeds.begin()) result.reaction_s = onset_s - timeline.start_s;
    if (result.reaction_s || onset_s - timeline.start_s < 1 / kRateHz)
      result.movement_s = timeline.end_s - onset_s;
    break;
  }

  const double grasp_s = std::max(timeline.grasp_s.value_or(timeline.end_s), onset_s);
  const Lengths reach = lengths_between(tracks, onset_s, grasp_s);
  const Lengths carry = lengths_between(tracks, grasp_s, timeline.end_s);
  const double shortest_m =
      reach.chord_m + (timeline.curve_m > 0 ? timeline.curve_m : carry.chord_m);
  result.path_m = reach.path_m + carry.path_m;
  if (shortest_m > 0.02 && (timeline.curve_m == 0 || tracks.size() == 1))
    result.path_ratio = *result.path_m / shortest_m;

  for (const Track& track : tracks) {
    const double seen_s = track.time_of(track.speeds.size()) - std::max(track.start_s, onset_s);
    if (track.source_hz >= kLeastRateHz && seen_s >= kLeastShare * (timeline.end_s - onset_s))
      judge_smoothness(track, {onset_s, grasp_s, timeline.end_s}, result);
  }
  return result;
}

}  // namespace limn::measures
