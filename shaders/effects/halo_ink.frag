#version 460
// Reads spread seeds and surface words. Writes the ink of a glow around the highlighted object.
#include "shaders/effects/steps/lines.glsl"
#include "shaders/effects/highlight.glsl"
#include "shaders/effects/steps/ink.glsl"

INPUT(0, usampler2DArray, spread);
INPUT(1, usampler2DArray, surfaces);
layout(location = 0) out uint out_ink;

void main() {
  const uint surface = AT(surfaces, full_pixel(pixel())).x;
  const Nearest nearest = nearest_seed(spread_image, surface);
  const uint seed = AT(surfaces, full_pixel(pixel() + nearest.offset)).x;
  const float glow = smoothstep(0.0, 1.0, nearest.inside / max(reach_of(nearest.seed), 1.0));
  const vec4 colour = colour_of(globals.looks[tag_of(seed)].highlight.colour);
  out_ink = ink_word(tag_of(surface), colour.rgb, object_of(seed) == object_of(surface) ? 0.0 : glow * colour.a * marked(seed));
}
