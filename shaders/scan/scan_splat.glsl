// Projects the last frame's points, or streamed ones, and lets each compete for its pixel.
// Atomics draw points several times as fast as a rasteriser does (Schuetz et al. 2021).
#include "shaders/filters/common.glsl"
#include "shaders/scan/scan.glsl"
#include "shaders/scan/scan_points.glsl"

layout(constant_id = 0) const bool kStreamed = false;
layout(constant_id = 1) const int kViews = 2;
layout(local_size_x = kSplatGroup) in;

layout(set = 1, binding = 0) uniform usampler2DArray before;

void compete(int index, uint depth, uint address);

bool is_cleared(vec4 cell) {
  precise const vec3 inside = min(cell * clearing.lower_planes, cell * clearing.upper_planes);
  return all(greaterThan(inside, vec3(0)));
}

void splat(vec4 cell, int view, uint address, bool exists) {
  // Two pipelines may have to agree on these to the last bit.
  precise const vec4 seen = scan.pixel_from_grid[view] * cell;
  precise const vec2 at = seen.xy / seen.w;
  if (all(bvec4(exists, all(greaterThan(vec4(at, seen.z, seen.w - kNearM), vec4(0))), lessThan(at, vec2(scan.size)))))
    compete(key_index(ivec2(at), view), floatBitsToUint(seen.w), address);
}

void main() {
  uvec2 words;
  uint address;
  bool exists;
  if (kStreamed) {
    const uint index = gl_GlobalInvocationID.x;
    exists = index < scan.streamed;
    const uint first = exists ? 3u * index : 0u;
    words = uvec2(streamed[first], streamed[first + 1u]);
    address = index | kIsStreamed;
  } else {
    const ivec3 at = ivec3(min(int(gl_GlobalInvocationID.x), scan.size_before.x - 1), gl_WorkGroupID.yz);
    const uvec4 point = texelFetch(before, at, 0);
    exists = point.y != kNoSample.y;
    words = point.zw;
    address = pixel_address(at);
  }
  const vec4 cell = vec4(ivec3(words & 0x1FFFFFu, words.x >> 21 | words.y >> 21 << 11), 1);
  exists = all(bvec2(exists, !is_cleared(cell)));
  // An eye's old points go to the other too. The two lose different ones, where points fall on one
  // pixel, and so mend each other.
  for (int view = 0; view < kViews; ++view) splat(cell, view, address, exists);
}
