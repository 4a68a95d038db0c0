#pragma once

#include <string>
#include <vector>

#include <glm/mat3x3.hpp>

#include "shared/scan/formats/lines.h"

namespace limn::scan {

/// How one value of each point is packed: a float, or a whole number of `bits` above `minimum`.
struct E57Field {
  bool is_float = false;
  unsigned bits = 0;
  std::int64_t minimum = 0;
  double scale = 1;
  double offset = 0;
};

struct E57Scan {
  std::uint64_t points = 0;
  std::uint64_t section_offset = 0;
  /// In the order of a packet's streams.
  std::vector<E57Field> fields;

  /// Range, azimuth and elevation if it is spherical.
  Triple position{};
  bool spherical = false;
  std::optional<std::size_t> invalid_state;
  std::optional<Triple> colour;
  glm::dvec3 black{0};
  glm::dvec3 white{255};

  glm::dmat3 rotation{1};
  glm::dvec3 translation{0};
};

/// The scans that have points, from the XML at the end of an E57 file.
std::vector<E57Scan> parse_e57_contents(std::string_view xml);

}  // namespace limn::scan
