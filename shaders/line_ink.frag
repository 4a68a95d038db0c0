#version 460
// Reads spread seeds, surface words and colour. Writes the ink of the lines.
#include "lines.glsl"
#include "ink.glsl"

INPUT(0, usampler2DArray, spread);
INPUT(1, usampler2DArray, surfaces);
INPUT(2, sampler2DArray, colour);
layout(location = 0) out uint out_ink;

void main() {
  const uint surface = AT(surfaces, full_pixel(pixel())).x;
  const Nearest nearest = nearest_seed(spread_image, surface);
  const uint owner = tag_of(nearest.seed);

  const float inside = max(nearest.inside, 0.0) * float(scale());
  const float contour = smoothstep(0.0, 1.0, inside / max(globals.looks[owner].line_feather, 1.0)) *
                        globals.looks[owner].contour_strength;

  const vec4 pen = unpackUnorm4x8(globals.looks[owner].line_colour);
  const vec3 own = AT(colour, full_pixel(pixel() + nearest.offset)).rgb;
  out_ink = ink_word(tag_of(surface), mix(pen.rgb, own, globals.looks[owner].line_own_colour),
                     contour * pen.a);
}
