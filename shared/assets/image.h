#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <glm/ext/vector_uint4_sized.hpp>

#include "shared/base/units.h"

namespace limn::assets {

/// Pixels in rows from the top.
template <typename Pixel>
struct Grid {
  Extent size;
  std::vector<Pixel> pixels;

  Grid() = default;
  explicit Grid(Extent extent, Pixel fill = {}) : size(extent), pixels(extent.area(), fill) {}
  Pixel& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * size.width + x]; }
  const Pixel& at(int x, int y) const {
    return pixels[static_cast<std::size_t>(y) * size.width + x];
  }
  /// Past the border, the nearest pixel is repeated.
  Pixel clamped(int x, int y) const {
    return at(std::clamp(x, 0, size.width - 1), std::clamp(y, 0, size.height - 1));
  }
  bool operator==(const Grid&) const = default;
};

using Rgba = glm::u8vec4;
using Image = Grid<Rgba>;

constexpr int kMaxImageSide = 8192;
constexpr std::size_t kMaxImageBytes = std::size_t{256} << 20;

/// Reads PNG, JPEG, GIF, BMP or TGA.
Image decode_image(std::string_view bytes);
/// Halves an image until neither side is longer than `side`.
Image shrunk_to(Image image, int side);

/// Bilinear, and so only for sizes down to about half.
Image resampled(const Image& image, Extent size);
Grid<float> resampled(const Grid<float>& values, Extent size);

/// Colour is written without its alpha.
std::string encode_png(const Image& image);
std::string encode_png(const Grid<std::uint8_t>& grey);
std::string encode_jpeg(const Image& image, int quality);
std::string encode_pfm(const Grid<float>& values);

}  // namespace limn::assets
