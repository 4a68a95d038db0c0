#version 460
// Reads points. Leaves each pixel with the key of the nearest.
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_shader_atomic_int64 : require
#include "shaders/scan/scan_splat.glsl"

layout(set = 2, binding = 1) buffer KeysBlock { uint64_t keys[]; };

void compete(int index, uint depth, uint address) {
  atomicMin(keys[index], packUint2x32(uvec2(address, depth)));
}
