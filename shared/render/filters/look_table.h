#pragma once

#include <array>
#include <functional>

#include "shaders/filters/interface.h"
#include "shared/render/frame.h"

namespace limn::render {

using PresetTest = std::function<bool(const v1::Preset&)>;

template <typename Effect>
PresetTest uses(const Effect& (v1::Preset::*effect)() const) {
  return [effect](const v1::Preset& preset) { return (preset.*effect)().strength() > 0; };
}

/// Writes an effect's parameters into a look's row, which starts as zeros.
using Packer = std::function<void(const v1::Preset&, float pixels_per_degree, shader::Look&)>;

/// A bit for each tag.
using Tags = std::uint32_t;

/// All that follows from a frame's looks: the rows that shaders read, and which looks want which
/// filters. It is worked out again only when they change.
class LookTable {
 public:
  enum class TestId : std::size_t {};

  void add_packer(Packer packer) { packers_.push_back(std::move(packer)); }
  TestId add_test(PresetTest test);

  /// Takes the frame's looks, and copies their rows into the globals, at those globals' scale.
  void update(const Frame& frame, shader::Globals& globals);
  Tags passing(TestId test) const { return tests_[number(test)].passing; }

 private:
  struct Test {
    PresetTest holds;
    Tags passing = 0;
  };

  void pack(const model::Looks& looks);

  std::vector<Packer> packers_;
  std::vector<Test> tests_;
  model::LooksRevision revision_ = model::LooksRevision::kUnknown;
  float pixels_per_degree_ = 0;
  std::array<shader::Look, shader::kNoTag + 1> rows_{};
};

/// As the table holds numbers in half precision.
std::uint32_t pack_halves(float a, float b);
glm::uvec2 pack_halves(glm::vec4 values);

/// "#rrggbb" and an opacity, as the table holds them.
std::uint32_t pack_colour(const std::string& colour, float opacity);

template <typename Effect>
std::uint32_t pack_colour(const Effect& effect) {
  return pack_colour(effect.colour(), effect.strength());
}

}  // namespace limn::render
