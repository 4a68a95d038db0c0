#version 460
// Reads surface words. Gives each pixel the word of the nearest surface whose lines reach over it,
// along a row or a column, so that a warp moves an outline with its object and not with what lies
// behind.
#include "shaders/filters/common.glsl"
#include "shaders/warp/interface.h"

layout(push_constant) uniform CarryBlock { CarryConstants carry; };
layout(set = 1, binding = 0) uniform usampler2DArray surfaces;
layout(location = 0) out uint out_surface;

uint surface_at(ivec2 at) {
  return texelFetch(surfaces, ivec3(clamp(at, ivec2(0), carry.last), gl_ViewIndex), 0).x;
}

uint reach_of(uint surface) {
  const uvec2 pair = (surface & 8u) == 0u ? carry.reaches.xy : carry.reaches.zw;
  return ((surface & 4u) == 0u ? pair.x : pair.y) >> (8u * (surface & 3u)) & 255u;
}

void main() {
  const ivec2 centre = ivec2(carry.part.xy + gl_FragCoord.xy * carry.part.zw);
  const uint here = surface_at(centre);
  uint nearest = kNothing;
  int offset = 1;
  do {
    const uvec2 pair = uvec2(surface_at(centre - carry.along * offset), surface_at(centre + carry.along * offset));
    nearest = min(nearest, reach_of(pair.x) >= uint(offset) ? pair.x : kNothing);
    nearest = min(nearest, reach_of(pair.y) >= uint(offset) ? pair.y : kNothing);
  } while (++offset <= carry.reach);
  out_surface = depth_code(nearest) < depth_code(here) - kTouching ? nearest : here;
}
