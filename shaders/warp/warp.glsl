// What a warp's shaders share. Nearness is the inverse of depth, in which flow is nearly linear.
#include "shaders/warp/interface.h"
layout(set = 2, binding = 0) uniform WarpBlock { WarpGlobals warp; };

float nearness(uint surface) { return exp2(float(depth_code(surface)) * (-1.0 / kDepthCodesPerOctave)) * (1.0 / kNearM); }

// Splats are at half resolution.
int splat_index(ivec2 cell, int view) { return (view * warp.cells.y + cell.y) * warp.cells.x + cell.x; }
