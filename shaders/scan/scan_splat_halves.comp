#version 460
// Reads points. Leaves the same keys as scan_splat.comp without atomics of 64 bits, in two runs: one
// finds each pixel's least depth, and the next the least address among the points at that depth.
#include "shaders/scan/scan_splat.glsl"

layout(constant_id = 2) const bool kKnowsDepths = false;
layout(set = 2, binding = 1) buffer KeysBlock { uint halves[]; };

void compete(int index, uint depth, uint address) {
  if (!kKnowsDepths) {
    atomicMin(halves[2 * index + 1], depth);
  } else if (halves[2 * index + 1] == depth) {
    atomicMin(halves[2 * index], address);
  }
}
