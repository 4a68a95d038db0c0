#version 460
// Reads a level of samples, and the next coarser, which has been filled. Writes this one filled.
#include "shaders/filters/pyramid.glsl"
#include "shaders/scan/scan.glsl"

layout(location = 0) out uvec2 out_sample;

void main() {
  out_sample = words_of(filled(sample_of(own()), four_of(parent(0), parent(1), parent(2), parent(3)),
                               parent_weights(), float(2 * scale())));
}
