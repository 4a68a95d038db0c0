#version 460
// Reads the geometry pass's images. Writes each pixel in its layer's look, with its tag.
#include "filter.glsl"
#include "desaturate.glsl"

INPUT(0, sampler2DArray, colour);
INPUT(1, usampler2DArray, surfaces);
INPUT(2, sampler2DArray, shade);
layout(location = 0) out vec4 out_colour;

void main() {
  const uint surface = INSIDE(surfaces, pixel()).x;
  const uint tag = tag_of(surface);

  vec3 colour = INSIDE(colour, pixel()).rgb;
  colour = desaturated(colour, position_in_head(surface), tag);
  const vec4 fill = unpackUnorm4x8(globals.looks[tag].fill);
  colour = mix(colour, fill.rgb, fill.a);
  colour *= INSIDE(shade, pixel()).x;
  out_colour = vec4(colour, tag_channel(tag));
}
