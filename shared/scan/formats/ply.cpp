#include <map>

#include <glm/common.hpp>

#include "shared/base/text.h"
#include "shared/scan/formats/lines.h"
#include "shared/scan/formats/readers.h"
#include "shared/scan/formats/records.h"

namespace limn::scan {
namespace {

constexpr std::uint64_t kMaxHeaderBytes = 4 * kMebibyte;

struct Property {
  Scalar type;
  /// Set for a list.
  std::optional<Scalar> length_type;
};

struct Element {
  std::string name;
  std::uint64_t count = 0;
  std::vector<Property> properties{};
  std::vector<std::string> names{};

  bool has_lists() const {
    return std::any_of(properties.begin(), properties.end(),
                       [](const Property& property) { return property.length_type.has_value(); });
  }
  /// Right only if there are no lists.
  std::size_t offset_of(std::size_t property) const {
    std::size_t offset = 0;
    for (std::size_t i = 0; i < property; ++i) offset += properties[i].type.bytes;
    return offset;
  }
  std::size_t record_bytes() const { return offset_of(properties.size()); }
};

struct PlyHeader {
  /// Nothing for text.
  std::optional<std::endian> order;
  std::vector<Element> elements;
};

Scalar scalar_in(const Lines& lines, std::size_t cell) {
  using enum Scalar::Kind;
  static const std::map<std::string, Scalar> kTypes{
      {"char", {kSigned, 1}},     {"int8", {kSigned, 1}},     {"uchar", {kUnsigned, 1}},
      {"uint8", {kUnsigned, 1}},  {"short", {kSigned, 2}},    {"int16", {kSigned, 2}},
      {"ushort", {kUnsigned, 2}}, {"uint16", {kUnsigned, 2}}, {"int", {kSigned, 4}},
      {"int32", {kSigned, 4}},    {"uint", {kUnsigned, 4}},   {"uint32", {kUnsigned, 4}},
      {"int64", {kSigned, 8}},    {"uint64", {kUnsigned, 8}}, {"float", {kFloat, 4}},
      {"float32", {kFloat, 4}},   {"double", {kFloat, 8}},    {"float64", {kFloat, 8}}};
  const auto found = kTypes.find(lower_case(lines.word(cell)));
  if (found == kTypes.end()) lines.refuse("names a type that PLY does not have");
  return found->second;
}

std::optional<std::endian> order_in(const Lines& lines) {
  const std::string format = lower_case(lines.word(1));
  if (format == "binary_little_endian") return std::endian::little;
  if (format == "binary_big_endian") return std::endian::big;
  if (format != "ascii") lines.refuse("names a format that PLY does not have");
  return std::nullopt;
}

PlyHeader read_header(Input& input, Lines& lines) {
  PlyHeader header;
  for (lines.require_next(); input.position() < kMaxHeaderBytes; lines.require_next()) {
    const std::string keyword = lower_case(lines.word(0));
    if (keyword == "end_header") return header;
    if (keyword == "format") {
      header.order = order_in(lines);
    } else if (keyword == "element") {
      header.elements.push_back({.name = lower_case(lines.word(1)), .count = lines.count(2)});
    } else if (keyword == "property") {
      if (header.elements.empty()) lines.refuse("has a property of no element");
      Element& element = header.elements.back();
      const bool is_list = lower_case(lines.word(1)) == "list";
      element.properties.push_back(is_list ? Property{scalar_in(lines, 3), scalar_in(lines, 2)}
                                           : Property{scalar_in(lines, 1), std::nullopt});
      element.names.push_back(is_list ? "" : lower_case(lines.word(2)));
    }
  }
  fail_damaged("its header does not end");
}

/// Reads elements of any shape, one at a time.
class Body {
 public:
  Body(Input& input, Lines& lines, std::optional<std::endian> order)
      : input_(input), lines_(lines), order_(order) {}

  void next(const Element& element) {
    values_.clear();
    cells_.clear();
    if (order_) {
      for (const Property& property : element.properties) next_binary(property);
      return;
    }
    lines_.require_next();
    std::size_t cell = 0;
    for (const Property& property : element.properties) {
      cells_.push_back(cell);
      cell += 1 + (property.length_type ? lines_.count(cell) : 0);
    }
    lines_.require(cell);
  }

  glm::dvec3 values(const Triple& at) const {
    if (order_) return {values_[at[0]], values_[at[1]], values_[at[2]]};
    return lines_.numbers({cells_[at[0]], cells_[at[1]], cells_[at[2]]});
  }

 private:
  void next_binary(const Property& property) {
    const Scalar type = property.length_type.value_or(property.type);
    const double value = load(type, input_.take(type.bytes).data(), *order_);
    values_.push_back(value);
    if (!property.length_type) return;
    if (!(value >= 0 && value < 1e15)) fail_damaged("a list has an impossible length");
    input_.skip(static_cast<std::uint64_t>(value), property.type.bytes);
  }

  Input& input_;
  Lines& lines_;
  std::optional<std::endian> order_;
  std::vector<double> values_;
  std::vector<std::size_t> cells_;
};

/// A Gaussian splat keeps its colour as the first coefficient of a spherical harmonic.
glm::vec3 splat_colour(glm::vec3 coefficient) {
  constexpr float kFirstHarmonic = 0.28209479F;
  return glm::clamp(0.5F + kFirstHarmonic * coefficient, 0.0F, 1.0F);
}

std::array<Column, 3> columns_of(const Element& element, const Triple& properties) {
  const auto column = [&](std::size_t at) {
    return Column{element.properties[at].type, element.offset_of(at), element.record_bytes()};
  };
  return {column(properties[0]), column(properties[1]), column(properties[2])};
}

void read_vertices(Input& input, Body& body, const PlyHeader& header, const Element& vertices,
                   Collector& collector) {
  const std::optional<Triple> position = find_position(vertices.names);
  if (!position) {
    fail("its points have no x, y and z; export the scan as an uncompressed PLY point cloud");
  }
  std::optional<Triple> colour = find_colour(vertices.names);
  if (colour && vertices.properties[colour->front()].type.kind != Scalar::Kind::kFloat)
    collector.expect_whole_colours();
  const auto splat =
      colour ? std::nullopt : find_names(vertices.names, {"f_dc_0", "f_dc_1", "f_dc_2"});
  if (splat) colour = splat;

  if (header.order && !vertices.has_lists()) {
    Layout layout{.position = columns_of(vertices, *position), .order = *header.order};
    if (colour) layout.colour = columns_of(vertices, *colour);
    read_records(input, vertices.count, layout, collector,
                 [&](std::span<FilePoint> points, std::string_view) {
                   if (!splat) return;
                   for (FilePoint& point : points) point.colour = splat_colour(point.colour);
                 });
    return;
  }
  check_point_count(vertices.count);
  for (std::uint64_t i = 0; i < vertices.count; ++i) {
    body.next(vertices);
    const glm::vec3 stored = colour ? body.values(*colour) : glm::dvec3(0);
    collector.add({body.values(*position), splat ? splat_colour(stored) : stored});
  }
}

}  // namespace

void read_ply(Input& input, Collector& collector) {
  Lines lines(input);
  const PlyHeader header = read_header(input, lines);
  Body body(input, lines, header.order);
  // Faces that follow the points are passed over too, to find out whether the file is whole.
  for (const Element& element : header.elements) {
    if (element.name == "vertex") {
      read_vertices(input, body, header, element, collector);
    } else if (header.order && !element.has_lists()) {
      input.skip(element.count, element.record_bytes());
    } else if (!element.properties.empty()) {
      for (std::uint64_t i = 1; i <= element.count; ++i) {
        body.next(element);
        if (i % kBatchPoints == 0) collector.report_progress();
      }
    }
  }
}

}  // namespace limn::scan
