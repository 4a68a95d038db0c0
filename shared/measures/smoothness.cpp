#include "shared/measures/smoothness.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <vector>

#include <kissfft/kissfft.hh>

namespace limn::measures {

std::optional<double> sparc(std::span<const double> speeds, double rate_hz) {
  constexpr int kPadLevel = 4;
  constexpr double kCutOffHz = 10;
  constexpr double kThreshold = 0.05;
  if (speeds.size() < 3) return std::nullopt;
  std::vector<std::complex<double>> padded(std::bit_ceil(speeds.size()) << kPadLevel);
  std::vector<std::complex<double>> spectrum(padded.size());
  std::ranges::copy(speeds, padded.begin());
  kissfft<double>(padded.size(), false).transform(padded.data(), spectrum.data());

  // No speed is negative, so the spectrum is greatest at 0 Hz.
  const auto magnitude = [&](std::size_t bin) {
    return std::abs(spectrum[bin]) / std::abs(spectrum[0]);
  };
  auto last = static_cast<std::size_t>(std::min(kCutOffHz / rate_hz, 0.5) *
                                       static_cast<double>(padded.size()));
  while (last > 0 && !(magnitude(last) >= kThreshold)) --last;
  if (last == 0) return std::nullopt;
  double length = 0;
  for (std::size_t bin = 0; bin < last; ++bin)
    length += std::hypot(1 / static_cast<double>(last), magnitude(bin + 1) - magnitude(bin));
  return -length;
}

std::optional<double> log_dimensionless_jerk(std::span<const double> speeds, double rate_hz) {
  double integral = 0;
  for (std::size_t i = 2; i < speeds.size(); ++i)
    integral +=
        std::pow((speeds[i] - 2 * speeds[i - 1] + speeds[i - 2]) * rate_hz * rate_hz, 2) / rate_hz;
  if (integral == 0) return std::nullopt;
  const double duration_s = static_cast<double>(speeds.size()) / rate_hz;
  return -std::log(std::pow(duration_s, 3) / std::pow(std::ranges::max(speeds), 2) * integral);
}

int movement_units(std::span<const double> speeds, double rate_hz) {
  constexpr double kRiseMps = 0.02;
  constexpr double kApartS = 0.15;
  int units = 0;
  double trough = 0;
  std::optional<std::size_t> last_peak;
  for (std::size_t i = 0; i < speeds.size(); ++i) {
    trough = std::min(trough, speeds[i]);
    const bool is_peak = (i == 0 || speeds[i] > speeds[i - 1]) &&
                         (i + 1 == speeds.size() || speeds[i] >= speeds[i + 1]);
    if (!is_peak || speeds[i] - trough < kRiseMps) continue;
    trough = speeds[i];
    if (last_peak && static_cast<double>(i - *last_peak) / rate_hz < kApartS) continue;
    last_peak = i;
    ++units;
  }
  return units;
}

}  // namespace limn::measures
