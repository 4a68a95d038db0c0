#include "shared/scan/formats/e57_contents.h"

#include <algorithm>
#include <bit>

#include <glm/gtc/quaternion.hpp>
#include <pugixml.hpp>

#include "shared/base/text.h"

namespace limn::scan {
namespace {

constexpr int kMaxDepth = 16;

/// pugixml's own conversion follows the locale, which Qt sets to the user's.
double number_in(std::string_view text, double otherwise) {
  text = trim(text);
  if (text.empty()) return otherwise;
  const std::optional<double> number = parse_number(text);
  if (!number) fail_damaged("its table of contents has a word in place of a number");
  return *number;
}

double attribute(pugi::xml_node node, const char* name, double otherwise) {
  return number_in(node.attribute(name).value(), otherwise);
}

/// An element that is empty holds 0.
double value_of(pugi::xml_node node) {
  return number_in(node.text().get(), 0) * attribute(node, "scale", 1) +
         attribute(node, "offset", 0);
}

std::string_view type_of(pugi::xml_node node) { return node.attribute("type").value(); }

/// Each leaf of the prototype has a stream, whether or not Limn has a use for it.
void gather_leaves(pugi::xml_node parent, int depth, std::vector<pugi::xml_node>& leaves) {
  if (depth > kMaxDepth) fail_damaged("its points are nested too deeply");
  for (const pugi::xml_node child : parent.children()) {
    if (type_of(child) == "Structure" || type_of(child) == "Vector") {
      gather_leaves(child, depth + 1, leaves);
    } else if (child.type() == pugi::node_element) {
      leaves.push_back(child);
    }
  }
}

E57Field field_of(pugi::xml_node leaf) {
  if (type_of(leaf) == "Float") {
    const bool single = std::string_view(leaf.attribute("precision").value()) == "single";
    return {.is_float = true, .bits = single ? 32U : 64U};
  }
  using Limits = std::numeric_limits<std::int64_t>;
  const std::int64_t minimum = leaf.attribute("minimum").as_llong(Limits::min());
  const std::int64_t maximum = leaf.attribute("maximum").as_llong(Limits::max());
  if (maximum < minimum) fail_damaged("a value's limits are the wrong way round");
  const auto span = static_cast<std::uint64_t>(maximum) - static_cast<std::uint64_t>(minimum);
  return {.bits = static_cast<unsigned>(std::bit_width(span)),
          .minimum = minimum,
          .scale = attribute(leaf, "scale", 1),
          .offset = attribute(leaf, "offset", 0)};
}

/// The scan's own limits, else those of the field's type.
void read_colour_limits(pugi::xml_node node, const std::vector<pugi::xml_node>& leaves,
                        E57Scan& scan) {
  const pugi::xml_node limits = node.child("colorLimits");
  for (int i = 0; i < 3; ++i) {
    const pugi::xml_node leaf = leaves[(*scan.colour)[i]];
    const E57Field& field = scan.fields[(*scan.colour)[i]];
    double black = value_of(limits.child(fmt::format("{}Minimum", leaf.name()).c_str()));
    double white = value_of(limits.child(fmt::format("{}Maximum", leaf.name()).c_str()));
    if (white <= black) {
      black = attribute(leaf, "minimum", 0) * field.scale + field.offset;
      white = attribute(leaf, "maximum", 0) * field.scale + field.offset;
    }
    // Wider limits are merely those of a number's type.
    if (white > black && black >= 0 && white <= 65535) {
      scan.black[i] = black;
      scan.white[i] = white;
    }
  }
}

void read_pose(pugi::xml_node pose, E57Scan& scan) {
  const auto part = [&](const char* group, const char* name) {
    return value_of(pose.child(group).child(name));
  };
  // A missing rotation is all zeros, which normalises to none.
  scan.rotation = glm::mat3_cast(glm::normalize(glm::dquat(
      part("rotation", "w"), part("rotation", "x"), part("rotation", "y"), part("rotation", "z"))));
  scan.translation = {part("translation", "x"), part("translation", "y"), part("translation", "z")};
}

E57Scan scan_of(pugi::xml_node node) {
  const pugi::xml_node points = node.child("points");
  E57Scan scan;
  scan.points = points.attribute("recordCount").as_ullong();
  scan.section_offset = points.attribute("fileOffset").as_ullong();

  std::vector<pugi::xml_node> leaves;
  gather_leaves(points.child("prototype"), 0, leaves);
  std::vector<std::string> names(leaves.size());
  scan.fields.resize(leaves.size());
  for (std::size_t i = 0; i < leaves.size(); ++i) {
    names[i] = leaves[i].name();
    scan.fields[i] = field_of(leaves[i]);
  }

  std::optional<Triple> position = find_names(names, {"cartesianX", "cartesianY", "cartesianZ"});
  scan.spherical = !position;
  if (scan.spherical)
    position = find_names(names, {"sphericalRange", "sphericalAzimuth", "sphericalElevation"});
  if (!position) fail("its points have no positions; export the scan again, with positions");
  scan.position = *position;
  const auto state = std::find(names.begin(), names.end(),
                               scan.spherical ? "sphericalInvalidState" : "cartesianInvalidState");
  if (state != names.end()) scan.invalid_state = state - names.begin();
  scan.colour = find_names(names, {"colorRed", "colorGreen", "colorBlue"});
  if (scan.colour) read_colour_limits(node, leaves, scan);
  read_pose(node.child("pose"), scan);
  return scan;
}

}  // namespace

std::vector<E57Scan> parse_e57_contents(std::string_view xml) {
  pugi::xml_document document;
  if (!document.load_buffer(xml.data(), xml.size()))
    fail_damaged("its table of contents cannot be read");
  std::vector<E57Scan> scans;
  for (const pugi::xml_node node : document.child("e57Root").child("data3D").children()) {
    if (node.child("points").attribute("recordCount").as_ullong() > 0)
      scans.push_back(scan_of(node));
  }
  return scans;
}

}  // namespace limn::scan
