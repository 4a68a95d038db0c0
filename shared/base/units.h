#pragma once

#include <chrono>
#include <cstdint>

namespace limn {

using Seconds = std::chrono::duration<double>;

/// A size in pixels.
struct Extent {
  int width = 0;
  int height = 0;

  std::size_t area() const { return static_cast<std::size_t>(width) * height; }
  /// The size that covers this one with pixels `denominator` times as wide.
  Extent divided(int denominator) const {
    return {(width + denominator - 1) / denominator, (height + denominator - 1) / denominator};
  }
  bool operator==(const Extent&) const = default;
};

/// `value`, changed by at most `most` toward `goal`.
constexpr float moved_toward(float value, float goal, float most) {
  return goal > value + most ? value + most : goal < value - most ? value - most : goal;
}

/// The number inside an `enum class` that serves as an id or an index.
template <typename Enum>
constexpr auto number(Enum value) {
  return static_cast<std::underlying_type_t<Enum>>(value);
}

}  // namespace limn
