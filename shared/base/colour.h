#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <glm/vec3.hpp>

/// Colours are display-encoded (sRGB) and run from 0 to 1, unless their name says linear.
namespace limn {

/// Reads "#rrggbb".
std::optional<glm::vec3> parse_colour(std::string_view text);
std::string format_colour(glm::vec3 colour);
/// For text that has been validated, where empty means white.
glm::vec3 colour_or_white(std::string_view text);

glm::vec3 to_linear(glm::vec3 colour);
glm::vec3 to_display(glm::vec3 linear);

}  // namespace limn
