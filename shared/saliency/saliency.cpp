#include "shared/saliency/saliency.h"

#include <array>
#include <cmath>
#include <complex>
#include <numbers>

namespace limn::saliency {
namespace {

/// Level 0 is the picture, and each level is half of the one before.
using Pyramid = std::array<Map, 9>;
constexpr int kFinestCentre = 2;
constexpr int kMapLevel = 4;

template <typename Function>
Map tabulate(Extent size, const Function& value_at) {
  Map map(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) map.at(x, y) = value_at(x, y);
  }
  return map;
}

/// The binomial filter has an even length, so that each level stays centred on the one before.
Map halved(const Map& map) {
  constexpr std::array kWeights{1 / 32.0F, 5 / 32.0F, 10 / 32.0F, 10 / 32.0F, 5 / 32.0F, 1 / 32.0F};
  const auto filtered = [&](const auto& tap) {
    float sum = 0;
    for (int i = 0; i < 6; ++i) sum += kWeights[i] * tap(i - 2);
    return sum;
  };
  const Extent size = map.size.divided(2);
  const Map narrow = tabulate({size.width, map.size.height}, [&](int x, int y) {
    return filtered([&](int i) { return map.clamped(2 * x + i, y); });
  });
  return tabulate(size, [&](int x, int y) {
    return filtered([&](int i) { return narrow.clamped(x, 2 * y + i); });
  });
}

Pyramid pyramid_of(Map base) {
  Pyramid levels{std::move(base)};
  for (std::size_t i = 1; i < levels.size(); ++i) levels[i] = halved(levels[i - 1]);
  return levels;
}

/// The energy of a pair of Gabor filters, with the mean taken out so that flat areas give none.
Map oriented(const Map& map, float angle) {
  constexpr int kRadius = 4;
  constexpr float kSigma = 2;
  constexpr float kRadiansPerPixel = std::numbers::pi_v<float> / 2;
  assets::Grid<std::complex<float>> kernel({2 * kRadius + 1, 2 * kRadius + 1});
  const auto for_each_tap = [&](const auto& visit) {
    for (int dy = -kRadius; dy <= kRadius; ++dy) {
      for (int dx = -kRadius; dx <= kRadius; ++dx)
        visit(dx, dy, kernel.at(dx + kRadius, dy + kRadius));
    }
  };
  std::complex<float> total;
  for_each_tap([&](int dx, int dy, std::complex<float>& weight) {
    const float across =
        static_cast<float>(dx) * std::cos(angle) + static_cast<float>(dy) * std::sin(angle);
    total += weight =
        std::polar(std::exp(static_cast<float>(-dx * dx - dy * dy) / (2 * kSigma * kSigma)),
                   kRadiansPerPixel * across);
  });
  return tabulate(map.size, [&](int x, int y) {
    std::complex<float> sum = -total * map.at(x, y);
    for_each_tap([&](int dx, int dy, std::complex<float> weight) {
      sum += weight * map.clamped(x + dx, y + dy);
    });
    return std::abs(sum);
  });
}

void scale(Map& map, float factor) {
  for (float& value : map.pixels) value *= factor;
}

/// Scales a map to a peak of 1. One that holds only rounding errors becomes 0.
void stretch(Map& map) {
  const float peak = std::ranges::max(map.pixels);
  scale(map, peak > 1e-4F ? 1 / peak : 0);
}

/// The paper's operator N: promotes a map with one strong peak, and suppresses one with many alike.
Map normalised(Map map) {
  constexpr float kLeastPeak = 0.1F;
  stretch(map);
  float sum = 0;
  float count = 0;
  for (int y = 1; y < map.size.height - 1; ++y) {
    for (int x = 1; x < map.size.width - 1; ++x) {
      const float value = map.at(x, y);
      const float around =
          std::max({map.at(x - 1, y), map.at(x + 1, y), map.at(x, y - 1), map.at(x, y + 1)});
      if (value < std::max(around, kLeastPeak) || value >= 0.9999F) continue;
      sum += value;
      ++count;
    }
  }
  const float others = count > 0 ? sum / count : 0;
  scale(map, (1 - others) * (1 - others));
  return map;
}

void add(Map& total, const Map& term) {
  if (total.pixels.empty()) total = Map(term.size);
  for (std::size_t i = 0; i < term.pixels.size(); ++i) total.pixels[i] += term.pixels[i];
}

/// The sum of the six normalised differences between centres (levels 2 to 4) and their surrounds
/// (3 and 4 levels coarser).
Map centre_surround(const Pyramid& feature) {
  Map total;
  for (int centre = kFinestCentre; centre <= kMapLevel; ++centre) {
    for (const int coarser : {3, 4}) {
      const Map surround = assets::resampled(feature[centre + coarser], feature[centre].size);
      Map contrast = normalised(tabulate(surround.size, [&](int x, int y) {
        return std::abs(feature[centre].at(x, y) - surround.at(x, y));
      }));
      for (int level = centre; level < kMapLevel; ++level) contrast = halved(contrast);
      add(total, contrast);
    }
  }
  return total;
}

}  // namespace

Map saliency_map(const assets::Image& picture) {
  const Map intensity = tabulate(picture.size, [&](int x, int y) {
    const assets::Rgba pixel = picture.at(x, y);
    return static_cast<float>(pixel.r + pixel.g + pixel.b) / (3 * 255);
  });
  // Hue is divided by intensity, and cannot be seen below a tenth of the brightest.
  const float too_dark = std::ranges::max(intensity.pixels) / 10;
  const auto opponent = [&](const auto& difference) {
    return centre_surround(pyramid_of(tabulate(picture.size, [&](int x, int y) {
      if (intensity.at(x, y) <= too_dark) return 0.0F;
      const float unit = 255 * intensity.at(x, y);
      const assets::Rgba pixel = picture.at(x, y);
      return difference(static_cast<float>(pixel.r) / unit, static_cast<float>(pixel.g) / unit,
                        static_cast<float>(pixel.b) / unit);
    })));
  };
  const auto tuned = [](float own, float other, float third) {
    return std::max(own - (other + third) / 2, 0.0F);
  };
  Map colour = opponent([&](float r, float g, float b) { return tuned(r, g, b) - tuned(g, r, b); });
  add(colour, opponent([&](float r, float g, float b) {
        return tuned(b, r, g) - std::max(std::min(r, g) - b, 0.0F);
      }));

  const Pyramid intensities = pyramid_of(intensity);
  Map orientation;
  for (const float degrees : {0.0F, 45.0F, 90.0F, 135.0F}) {
    Pyramid responses;
    for (std::size_t level = kFinestCentre; level < responses.size(); ++level) {
      responses[level] = oriented(intensities[level], degrees * std::numbers::pi_v<float> / 180);
    }
    add(orientation, normalised(centre_surround(responses)));
  }

  Map total = normalised(centre_surround(intensities));
  add(total, normalised(colour));
  add(total, normalised(orientation));
  total = assets::resampled(total, picture.size);
  stretch(total);
  return total;
}

double share_on_layer(const Map& map, const assets::Grid<std::uint8_t>& layers, int layer) {
  double on_layer = 0;
  double total = 0;
  for (std::size_t i = 0; i < map.pixels.size(); ++i) {
    total += map.pixels[i];
    if (layers.pixels[i] == layer) on_layer += map.pixels[i];
  }
  return total > 0 ? on_layer / total : 0;
}

assets::Grid<std::uint8_t> to_grey(const Map& map) {
  assets::Grid<std::uint8_t> grey(map.size);
  std::ranges::transform(map.pixels, grey.pixels.begin(), [](float value) {
    return static_cast<std::uint8_t>(std::lround(255 * value));
  });
  return grey;
}

}  // namespace limn::saliency
