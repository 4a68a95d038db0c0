#version 460
// Reads colour. Writes it as Lab words, at this stage's resolution.
#include "shaders/filters/filter.glsl"
#include "shaders/effects/steps/lab.glsl"
#include "shaders/effects/steps/reduce.glsl"
#include "shaders/effects/steps/interface.h"

layout(constant_id = 0) const int kUse = kForSimplify;

INPUT(0, sampler2DArray, colour);
layout(location = 0) out uint out_lab;

void main() {
  const vec4 mean = block_mean(colour_image, LAST(colour), 3);
  vec3 lab = to_lab(mean.rgb);
  if (kUse == kForEdges) lab.yz = vec2(0);
  out_lab = lab_word(tag_of(mean), lab);
}
