#version 460
// Reads surface words. Writes depth for a compositor: 1 at the near plane and 0 at infinity. The
// geometry pass's own depth will not do, since it is cleared under a layer that shows through.
#include "shaders/filters/filter.glsl"

INPUT(0, usampler2DArray, surfaces);

void main() {
  const uint surface = INSIDE(surfaces, pixel()).x;
  gl_FragDepth = surface == kNothing ? 0.0 : kNearM / depth_m(surface);
}
