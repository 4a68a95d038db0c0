#version 460
// Reads surface words. Blends a colour over a sector of the head's view.
#include "shaders/filters/filter.glsl"

PARAMETERS(field_mask) {
  vec2 sector;  // In radians, as is the feather.
  float feather;
  uint colour;
};

INPUT(0, usampler2DArray, surfaces);
layout(location = 0) out vec4 out_veil;

void main() {
  const uint surface = INSIDE(surfaces, pixel()).x;
  const uint tag = tag_of(surface);
  const vec2 past = (bearing_of(surface) - globals.looks[tag].field_mask.sector) / max(globals.looks[tag].field_mask.feather, 1e-3);
  const vec2 sides = smoothstep(-0.5, 0.5, past);
  out_veil = paint(globals.looks[tag].field_mask.colour, max(sides.x - sides.y, 0.0));
}
