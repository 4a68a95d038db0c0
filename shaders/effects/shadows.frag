#version 460
// Reads the shade. Writes the depth of the cast shadow, in 16 bits, at this stage's resolution.
#include "shaders/filters/filter.glsl"
#include "shaders/effects/steps/reduce.glsl"

PARAMETERS(shadows) {
  uint colour;
  uint shape;  // Contrast and steps, in half precision.
};

INPUT(0, sampler2DArray, shade);
layout(location = 0) out uint out_word;

void main() {
  const vec4 mean = block_mean(shade_image, LAST(shade), 1);
  out_word = tag_of(mean.yyyy) | field(1.0 - mean.x, 4, 16);
}
