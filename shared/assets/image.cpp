#include "shared/assets/image.h"

#include <algorithm>
#include <cstring>
#include <memory>

#include <glm/ext/vector_uint3_sized.hpp>
#include <glm/glm.hpp>
#include <stb/stb_image.h>
#include <stb/stb_image_write.h>

#include "shared/base/error.h"

namespace limn::assets {
namespace {

void append_to_string(void* text, void* data, int size) {
  static_cast<std::string*>(text)->append(static_cast<const char*>(data), size);
}

std::string png(Extent size, int channels, const void* pixels) {
  std::string bytes;
  stbi_write_png_to_func(append_to_string, &bytes, size.width, size.height, channels, pixels, 0);
  return bytes;
}

template <typename Value, typename Pixel>
Grid<Pixel> bilinear(const Grid<Pixel>& source, Extent size, float rounding) {
  Grid<Pixel> result(size);
  const glm::vec2 scale =
      glm::vec2(source.size.width, source.size.height) / glm::vec2(size.width, size.height);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const glm::vec2 at = (glm::vec2(x, y) + 0.5F) * scale - 0.5F;
      const glm::ivec2 corner(glm::floor(at));
      const auto row = [&](int dy) {
        return glm::mix(Value(source.clamped(corner.x, corner.y + dy)),
                        Value(source.clamped(corner.x + 1, corner.y + dy)), glm::fract(at.x));
      };
      result.at(x, y) = glm::mix(row(0), row(1), glm::fract(at.y)) + rounding;
    }
  }
  return result;
}

}  // namespace

Image decode_image(std::string_view bytes) {
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const int length = static_cast<int>(bytes.size());
  Extent size;
  if (stbi_info_from_memory(data, length, &size.width, &size.height, nullptr) == 0) {
    fail("it is not a PNG, JPEG, GIF, BMP or TGA picture");
  }
  if (std::max(size.width, size.height) > kMaxImageSide) {
    fail("it is {}x{} pixels, and the limit is {} a side", size.width, size.height, kMaxImageSide);
  }
  const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels(
      stbi_load_from_memory(data, length, &size.width, &size.height, nullptr, 4), stbi_image_free);
  if (!pixels) fail("the picture is damaged or cut off");

  Image image(size);
  std::memcpy(image.pixels.data(), pixels.get(), size.area() * sizeof(Rgba));
  return image;
}

Image shrunk_to(Image image, int side) {
  while (std::max(image.size.width, image.size.height) > side) {
    Image half(image.size.divided(2));
    for (int y = 0; y < half.size.height; ++y) {
      for (int x = 0; x < half.size.width; ++x) {
        glm::ivec4 sum(2);
        for (int i = 0; i < 4; ++i) {
          sum += image.clamped(2 * x + i % 2, 2 * y + i / 2);
        }
        half.at(x, y) = sum / 4;
      }
    }
    image = std::move(half);
  }
  return image;
}

Image resampled(const Image& image, Extent size) { return bilinear<glm::vec4>(image, size, 0.5F); }

Grid<float> resampled(const Grid<float>& values, Extent size) {
  return bilinear<float>(values, size, 0);
}

std::string encode_png(const Image& image) {
  const std::vector<glm::u8vec3> opaque(image.pixels.begin(), image.pixels.end());
  return png(image.size, 3, opaque.data());
}

std::string encode_png(const Grid<std::uint8_t>& grey) {
  return png(grey.size, 1, grey.pixels.data());
}

std::string encode_jpeg(const Image& image, int quality) {
  std::string bytes;
  stbi_write_jpg_to_func(append_to_string, &bytes, image.size.width, image.size.height, 4,
                         image.pixels.data(), quality);
  return bytes;
}

std::string encode_pfm(const Grid<float>& values) {
  // The negative scale means little-endian, and the format's rows run from the bottom.
  std::string bytes = fmt::format("Pf\n{} {}\n-1.0\n", values.size.width, values.size.height);
  for (int y = values.size.height - 1; y >= 0; --y) {
    bytes.append(reinterpret_cast<const char*>(&values.at(0, y)),
                 values.size.width * sizeof(float));
  }
  return bytes;
}

}  // namespace limn::assets
