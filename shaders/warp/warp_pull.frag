#version 460
// Reads a level of warped pixels, and the next coarser, which has been filled. Writes this one
// filled.
#define PULLS
#include "shaders/filters/pyramid.glsl"
#include "shaders/warp/warp_fill.glsl"

layout(location = 0) out uvec2 out_pixel;

void main() {
  const uvec2 here = own();
  out_pixel = uvec2(word_of(filled(here)), here.y);
}
