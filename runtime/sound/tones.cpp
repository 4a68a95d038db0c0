#include "runtime/sound/tones.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace limn::runtime {
namespace {

struct Note {
  double start_s;
  double pitch_hz;
  /// The time in which it fades to 1/e.
  double decay_s;

  /// The overtones let the ear tell where it comes from, which it cannot for a pure tone.
  double at(double time_s) const {
    constexpr double kAttackS = 0.003;
    const double t = std::max(time_s - start_s, 0.0);
    double sum = 0;
    for (const double overtone : {1, 2, 3, 5, 8}) {
      sum += std::sin(2 * std::numbers::pi * pitch_hz * overtone * t) / overtone *
             std::exp(-t * std::sqrt(overtone) / decay_s);
    }
    return sum * std::min(t / kAttackS, 1.0);
  }
};

std::vector<Note> tune_of(v1::Sound sound) {
  switch (sound) {
    case v1::SOUND_CLICK: return {{0, 740, 0.012}};
    case v1::SOUND_CHIME: return {{0, 659, 0.16}};
    case v1::SOUND_SUCCESS: return {{0, 523, 0.09}, {0.09, 659, 0.09}, {0.18, 784, 0.16}};
    case v1::SOUND_ERROR: return {{0, 294, 0.08}, {0.14, 233, 0.13}};
    default: return {};
  }
}

}  // namespace

std::vector<std::int16_t> synthesise(v1::Sound sound) {
  constexpr double kLoudness = 9'000;
  const std::vector<Note> tune = tune_of(sound);
  if (tune.empty()) return {};
  const double length_s = tune.back().start_s + 6 * tune.back().decay_s;
  std::vector<std::int16_t> samples(static_cast<std::size_t>(length_s * kSampleRateHz));
  for (std::size_t i = 0; i < samples.size(); ++i) {
    double sum = 0;
    for (const Note& note : tune) sum += note.at(static_cast<double>(i) / kSampleRateHz);
    samples[i] = static_cast<std::int16_t>(kLoudness * sum);
  }
  return samples;
}

}  // namespace limn::runtime
