#include "shared/base/colour.h"

#include <charconv>

#include <fmt/core.h>
#include <glm/glm.hpp>

namespace limn {

std::optional<glm::vec3> parse_colour(std::string_view text) {
  if (text.size() != 7 || text[0] != '#') return std::nullopt;
  unsigned bits = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data() + 1, end, bits, 16).ptr != end) return std::nullopt;
  return glm::vec3(bits >> 16, (bits >> 8) & 255, bits & 255) / 255.0F;
}

std::string format_colour(glm::vec3 colour) {
  const glm::ivec3 levels(glm::round(glm::clamp(colour, 0.0F, 1.0F) * 255.0F));
  return fmt::format("#{:02x}{:02x}{:02x}", levels.r, levels.g, levels.b);
}

glm::vec3 colour_or_white(std::string_view text) {
  return parse_colour(text).value_or(glm::vec3(1));
}

// Both follow IEC 61966-2-1.
glm::vec3 to_linear(glm::vec3 colour) {
  return glm::mix(glm::pow((colour + 0.055F) / 1.055F, glm::vec3(2.4F)), colour / 12.92F,
                  glm::lessThanEqual(colour, glm::vec3(0.04045F)));
}

glm::vec3 to_display(glm::vec3 linear) {
  return glm::mix(1.055F * glm::pow(linear, glm::vec3(1 / 2.4F)) - 0.055F, linear * 12.92F,
                  glm::lessThanEqual(linear, glm::vec3(0.0031308F)));
}

}  // namespace limn
