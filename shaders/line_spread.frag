#version 460
// Reads seeds. Writes the one in this row that reaches furthest over this pixel.
#include "lines.glsl"

INPUT(0, usampler2DArray, seeds);
layout(location = 0) out uint out_seed;

void main() {
  uint best = kNothing;
  float most = 0.0;
  for (int dx = -reach(); dx <= reach(); ++dx) {
    const int x = clamp(pixel().x + dx, 0, pass.target.x);
    const uint seed = INSIDE(seeds, ivec2(x, pixel().y)).x;
    const float inside = reach_of(seed) - abs(float(x - pixel().x));
    if (inside > most) {
      most = inside;
      best = with_offset(seed, x - pixel().x);
    }
  }
  out_seed = best;
}
