#version 460
// Reads seeds. Writes the one in this row that reaches furthest over this pixel.
#include "shaders/effects/steps/lines.glsl"

INPUT(0, usampler2DArray, seeds);
layout(location = 0) out uint out_seed;

void consider(int dx, inout uint best, inout float most) {
  const int x = clamp(pixel().x + dx, 0, pass.target.x);
  const uint seed = INSIDE(seeds, ivec2(x, pixel().y)).x;
  const float inside = reach_of(seed) - abs(float(x - pixel().x));
  best = inside > most ? with_offset(seed, x - pixel().x) : best;
  most = max(most, inside);
}

void main() {
  uint best = kNothing;
  float most = 0.0;
  consider(0, best, most);
  REPEAT(dx, 1)
    consider(-dx, best, most);
    consider(dx, best, most);
  UNTIL(dx, reach())
  out_seed = best;
}
