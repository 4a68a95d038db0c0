#pragma once

#include <optional>
#include <span>

/// Each takes a hand's speed, sampled evenly. The first two are negative, and nearer to 0 for a
/// smoother movement; they are nothing if there is too little movement to judge.
namespace limn::measures {

/// The spectral arc length of Balasubramanian et al. (2015), with pad level 4, a cut-off of 10 Hz
/// and a threshold of 0.05.
std::optional<double> sparc(std::span<const double> speeds, double rate_hz);

/// From the same paper, scaled by the peak speed.
std::optional<double> log_dimensionless_jerk(std::span<const double> speeds, double rate_hz);

/// Peaks that rise at least 2 cm/s above the last trough and come at least 150 ms after the last
/// peak (Alt Murphy, Willén and Sunnerhagen 2011). Speeds are in metres a second.
int movement_units(std::span<const double> speeds, double rate_hz);

}  // namespace limn::measures
