#pragma once

#include <cstdint>
#include <random>
#include <utility>

namespace limn {

/// Gives the same for a seed on every platform, which the standard's distributions do not.
class Random {
 public:
  explicit Random(std::uint32_t seed) : engine_(seed) {}

  /// From 0 up to 1.
  double chance() { return static_cast<double>(engine_()) * 0x1p-32; }
  std::size_t below(std::size_t count) { return engine_() % count; }

  template <typename Range>
  void shuffle(Range& range) {
    for (std::size_t i = 0; i < range.size(); ++i) std::swap(range[i], range[below(i + 1)]);
  }

 private:
  std::mt19937 engine_;
};

}  // namespace limn
