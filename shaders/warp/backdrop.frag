#version 460
// Reads the warped room. Writes the depth of those of its pixels that are on one tier, under no
// look, so that it hides hands and what they hold as its meshes would.
#include "shaders/filters/common.glsl"

layout(push_constant) uniform BackdropBlock { int tier; };
layout(set = 1, binding = 0) uniform usampler2DArray warped;
layout(location = 1) out uint out_surface;

void main() {
  const uint surface = texelFetch(warped, ivec3(gl_FragCoord.xy, gl_ViewIndex), 0).y;
  if (surface == kNothing || tier_of(surface) != tier) discard;
  out_surface = surface | 0xFFFFu;
  // A little further off, so that a button that has just lit up covers its older self.
  gl_FragDepth = 0.99 * kNearM / depth_m(surface);
}
