#version 460
// Reads colour. Writes it as Lab words, at this stage's resolution.
#include "filter.glsl"
#include "lab.glsl"
#include "reduce.glsl"

INPUT(0, sampler2DArray, colour);
layout(location = 0) out uint out_lab;

void main() {
  const vec4 mean = block_mean(colour_image, LAST(colour), 3);
  out_lab = lab_word(tag_of(mean), to_lab(mean.rgb));
}
