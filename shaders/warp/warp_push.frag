#version 460
// Reads a level of warped pixels. Writes the next coarser: the furthest surface of each four. A hole
// stays one until a pixel of its own background is among them, so nothing near spreads into it.
#include "shaders/filters/pyramid.glsl"
#include "shaders/warp/warp_fill.glsl"

layout(location = 0) out uvec2 out_pixel;

// In depth codes: 5 %.
const int kSameSurface = 400;

void main() {
  const uvec2 four[4] = {child(0), child(1), child(2), child(3)};
  const uvec4 surfaces = uvec4(four[0].y, four[1].y, four[2].y, four[3].y);
  const bvec4 holes = bvec4(is_hole(surfaces.x), is_hole(surfaces.y), is_hole(surfaces.z), is_hole(surfaces.w));
  const uint furthest = max(max(surfaces.x, surfaces.y), max(surfaces.z, surfaces.w));
  const vec4 far = vec4(greaterThan(ivec4(surfaces >> kDepthShift), ivec4(depth_code(furthest) - kSameSurface)));
  const vec4 known = mix(far, vec4(0), holes);
  const bool stays_hole = sum(known) == 0.0;
  const vec4 weights = stays_hole ? far : known;
  const vec4 colour = mat4(colour_of(four[0].x), colour_of(four[1].x), colour_of(four[2].x), colour_of(four[3].x)) * weights;
  out_pixel = uvec2(word_of(colour * (1.0 / sum(weights))), furthest & 0xFFFF0000u | (stays_hole ? kHoleBits : 0u));
}
