#version 460
// Reads the warped pixels and the filled level above them. Writes the picture, with no hole left.
#define PULLS
#include "shaders/filters/pyramid.glsl"
#include "shaders/warp/warp_fill.glsl"

layout(location = 0) out vec4 out_colour;

void main() {
  out_colour = filled(own());
  if (kTargetEncodes) out_colour.rgb = to_linear(out_colour.rgb);
}
