#version 460
// Reads splats. Writes the nearest of each 3x3, which closes the gaps between them and makes near
// things too large, until the iteration trims them.
#include "shaders/filters/filter.glsl"

INPUT(0, usampler2DArray, splats);
layout(location = 0) out uint out_nearness;

void main() {
  out_nearness = 0u;
  for (int i = 0; i < 9; ++i) out_nearness = max(out_nearness, AT(splats, pixel() + ivec2(i % 3, i / 3) - 1).x);
}
