#pragma once

#include <string>
#include <vector>

#include "shared/render/stills/offscreen.h"

namespace limn::bench {

/// The mean structural similarity (Wang et al. 2004) of two pictures, over their three channels:
/// an 11x11 Gaussian window with a sigma of 1.5, K1 = 0.01 and K2 = 0.03.
double ssim(const assets::Image& a, const assets::Image& b);

/// The peak signal-to-noise ratio over all views and three channels; 100 for equal pictures.
double psnr_db(std::span<const render::Capture> a, std::span<const render::Capture> b);

struct Similarity {
  std::string strategy;
  /// The least over the built-in exercises and both eyes.
  double ssim;
};

/// Reduced against full quality, for each built-in strategy.
std::vector<Similarity> compare_qualities(const gpu::Device& device, Extent eye);

}  // namespace limn::bench
