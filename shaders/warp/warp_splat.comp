#version 460
// Reads the old surface words. Splats the nearest of each four to where it is now seen. A splat
// holds only its nearness, since that and a pixel give the backward flow.
#include "shaders/filters/common.glsl"
#include "shaders/warp/warp.glsl"

layout(local_size_x = kSplatGroup) in;
layout(set = 1, binding = 0) uniform usampler2DArray surfaces;
layout(set = 2, binding = 1) buffer SplatsBlock { uint splats[]; };

void main() {
  const int view = int(gl_WorkGroupID.z);
  const ivec2 first = 2 * ivec2(gl_GlobalInvocationID.x, gl_WorkGroupID.y);
  uint nearest = kNothing;
  for (int i = 0; i < 4; ++i)
    nearest = min(nearest, texelFetch(surfaces, ivec3(min(first + ivec2(i & 1, i >> 1), warp.old_size - 1), view), 0).x);

  const vec4 seen = warp.new_from_old[view] * vec4(first + 1, 1, nearness(nearest));
  const vec2 cell = seen.xy / (2.0 * seen.z);
  if (all(bvec4(first.x < warp.old_size.x, min(seen.z, min(cell.x, cell.y)) > 0.0, lessThan(cell, vec2(warp.cells)))))
    atomicMax(splats[splat_index(ivec2(cell), view)], floatBitsToUint(seen.w / seen.z));
}
