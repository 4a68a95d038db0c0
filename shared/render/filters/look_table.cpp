#include "shared/render/filters/look_table.h"

#include <algorithm>
#include <utility>

#include <glm/packing.hpp>

#include "shared/base/colour.h"

namespace limn::render {

static_assert(sizeof(shader::Globals) <= 16'384, "no device need bind a larger uniform block");

LookTable::TestId LookTable::add_test(PresetTest test) {
  tests_.push_back({std::move(test)});
  return TestId{tests_.size() - 1};
}

void LookTable::update(const Frame& frame, shader::Globals& globals) {
  if (frame.looks_revision == model::LooksRevision::kUnknown || frame.looks_revision != revision_ ||
      globals.pixels_per_degree != pixels_per_degree_) {
    revision_ = frame.looks_revision;
    pixels_per_degree_ = globals.pixels_per_degree;
    pack(frame.looks);
  }
  std::ranges::copy(rows_, std::begin(globals.looks));
}

void LookTable::pack(const model::Looks& looks) {
  rows_ = {};
  for (Test& test : tests_) test.passing = 0;
  for (std::size_t tag = 0; tag < looks.size(); ++tag) {
    for (const Packer& packer : packers_) packer(looks[tag], pixels_per_degree_, rows_[tag]);
    for (Test& test : tests_) test.passing |= test.holds(looks[tag]) ? 1U << tag : 0;
  }
}

std::uint32_t pack_halves(float a, float b) { return glm::packHalf2x16({a, b}); }

glm::uvec2 pack_halves(glm::vec4 values) {
  return {pack_halves(values.x, values.y), pack_halves(values.z, values.w)};
}

std::uint32_t pack_colour(const std::string& colour, float opacity) {
  return glm::packUnorm4x8({colour_or_white(colour), opacity});
}

}  // namespace limn::render
