#version 460
// Reads colour and surface words. Writes both pairs of Gaussians along the row.
#include "shaders/effects/abstraction.glsl"

INPUT(0, sampler2DArray, colour);
INPUT(1, usampler2DArray, surfaces);
layout(location = 0) out uvec2 out_words;

void main() {
  const uint here = INSIDE(surfaces, pixel()).x;
  vec2 brightness = vec2(0), on_layer = vec2(0), on_object = vec2(0), total = vec2(0);
  for (int dx = -taps(); dx <= taps(); ++dx) {
    const uint there = AT(surfaces, pixel() + ivec2(dx, 0)).x;
    const vec2 weights = gaussians(dx) * float(tag_of(there) == tag_of(here));
    brightness += weights * luma(AT(colour, pixel() + ivec2(dx, 0)).rgb);
    on_layer += weights;
    on_object += weights * float(object_of(there) == object_of(here));
    total += gaussians(dx);
  }
  out_words = uvec2(here & 0xFFFFu | packUnorm4x8(vec4(0, 0, on_object / total)), packUnorm2x16(brightness / on_layer));
}
