#version 460
// Places a vertex in the shadow map.
#include "shaders/filters/common.glsl"

layout(location = 0) in vec3 position;
layout(location = 4) in mat3x4 world_rows;

void main() { gl_Position = globals.shadow_from_world * vec4(vec4(position, 1) * world_rows, 1); }
