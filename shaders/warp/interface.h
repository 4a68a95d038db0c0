// What a warp's shaders share with the renderer, as both C++ and GLSL.
#ifndef LIMN_SHADERS_WARP_INTERFACE_H
#define LIMN_SHADERS_WARP_INTERFACE_H

#include "shaders/filters/interface.h"

#ifdef __cplusplus
namespace limn::render::shader {
#endif

// Each matrix takes a pixel, 1 and the inverse of its depth to a multiple of the same.
struct WarpGlobals {
  mat4 new_from_old[2];
  mat4 old_from_new[2];
  ivec2 old_size;
  ivec2 cells;
  vec2 per_texel;
};

struct CarryConstants {
  vec4 part;      // Where it starts in the input, and the input's pixels for each of the target's.
  uvec4 reaches;  // A byte for each tag.
  ivec2 last;
  ivec2 along;
  int reach;  // The furthest.
};

#ifdef __cplusplus
}  // namespace limn::render::shader
#endif
#endif
