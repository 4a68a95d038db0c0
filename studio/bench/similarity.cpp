#include "studio/bench/similarity.h"

#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "studio/app/preview.h"

namespace limn::bench {
namespace {

constexpr int kWindow = 11;

/// Of a and b: both means, the mean of both squares added, and the mean of their product.
using Moments = assets::Grid<glm::dvec4>;

/// Smooths along rows where the window fits, and turns the result on its side.
Moments smoothed_and_turned(const Moments& grid) {
  std::array<double, kWindow> weights{};
  double total = 0;
  for (int i = 0; i < kWindow; ++i)
    total += weights[i] = std::exp(-std::pow(i - (kWindow - 1) / 2.0, 2) / (2 * 1.5 * 1.5));
  Moments result({grid.size.height, grid.size.width - kWindow + 1}, glm::dvec4(0));
  for (int y = 0; y < grid.size.height; ++y) {
    for (int x = 0; x < result.size.height; ++x) {
      for (int i = 0; i < kWindow; ++i) result.at(y, x) += weights[i] / total * grid.at(x + i, y);
    }
  }
  return result;
}

}  // namespace

double ssim(const assets::Image& a, const assets::Image& b) {
  constexpr double kC1 = 0.01 * 255 * 0.01 * 255;
  constexpr double kC2 = 0.03 * 255 * 0.03 * 255;
  double sum = 0;
  for (int channel = 0; channel < 3; ++channel) {
    Moments moments(a.size);
    std::ranges::transform(a.pixels, b.pixels, moments.pixels.begin(),
                           [&](glm::dvec4 p, glm::dvec4 q) {
                             return glm::dvec4(p[channel], q[channel],
                                               p[channel] * p[channel] + q[channel] * q[channel],
                                               p[channel] * q[channel]);
                           });
    moments = smoothed_and_turned(smoothed_and_turned(moments));
    for (const glm::dvec4 mean : moments.pixels) {
      const double squares = mean.x * mean.x + mean.y * mean.y;
      const double product = mean.x * mean.y;
      sum += (2 * product + kC1) * (2 * (mean.w - product) + kC2) /
             ((squares + kC1) * (mean.z - squares + kC2)) /
             static_cast<double>(moments.size.area());
    }
  }
  return sum / 3;
}

double psnr_db(std::span<const render::Capture> a, std::span<const render::Capture> b) {
  double squares = 0;
  for (std::size_t view = 0; view < a.size(); ++view) {
    for (std::size_t i = 0; i < a[view].colour.pixels.size(); ++i) {
      const glm::vec3 error =
          glm::vec3(a[view].colour.pixels[i]) - glm::vec3(b[view].colour.pixels[i]);
      squares += glm::dot(error, error);
    }
  }
  const double mean = squares / static_cast<double>(3 * a.size() * a.front().colour.size.area());
  return std::min(10 * std::log10(255 * 255 / mean), 100.0);
}

std::vector<Similarity> compare_qualities(const gpu::Device& device, Extent eye) {
  const assets::Store store(cache_folder() / "assets");
  app::Preview full(device, store,
                    {.eye = eye, .resolutions = resolutions_for(render::Quality::kFull)});
  app::Preview reduced(device, store,
                       {.eye = eye, .resolutions = resolutions_for(render::Quality::kReduced)});
  std::vector<Similarity> results;
  for (const v1::Strategy& strategy : model::built_in_strategies())
    results.push_back({strategy.name(), 1});

  for (const v1::Exercise& exercise : content::built_in_exercises()) {
    for (Similarity& result : results) {
      const v1::Strategy& strategy = model::built_in_strategy(result.strategy);
      const auto fine = full.draw(exercise, strategy, app::headset_viewer(exercise));
      const auto coarse = reduced.draw(exercise, strategy, app::headset_viewer(exercise));
      for (std::size_t i = 0; i < fine.size(); ++i)
        result.ssim = std::min(result.ssim, ssim(fine[i].colour, coarse[i].colour));
    }
  }
  return results;
}

}  // namespace limn::bench
