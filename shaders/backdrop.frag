#version 460
// Reads the warped room. Writes the depth of those of its pixels that are on one tier, under no
// look, so that it hides hands and what they hold as its meshes would.
#include "filter.glsl"

INPUT(0, usampler2DArray, warped);
layout(location = 1) out uint out_surface;

void main() {
  const uint surface = INSIDE(warped, pixel()).y;
  if (surface == kNothing || tier_of(surface) != pass.target.w) discard;
  out_surface = surface | 0xFFFFu;
  gl_FragDepth = kNearM / depth_m(surface);
}
