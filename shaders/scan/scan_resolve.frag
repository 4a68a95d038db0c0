#version 460
// Reads keys. Writes each pixel's point: its sample, and then its place, for the next frame.
#include "shaders/filters/filter.glsl"
#include "shaders/scan/scan.glsl"
#include "shaders/scan/scan_points.glsl"

INPUT(0, usampler2DArray, before);
layout(set = 2, binding = 1) readonly buffer KeysBlock { uvec2 keys[]; };
layout(location = 0) out uvec4 out_point;

void main() {
  const uvec2 key = keys[key_index(min(pixel(), pass.target.xy), gl_ViewIndex)];
  out_point = uvec4(kNoSample, 0, 0);
  if (key.x == kNothing) return;

  uvec3 point;
  if (key.x >= kIsStreamed) {
    const uint first = 3u * (key.x - kIsStreamed);
    point = uvec3(streamed[first], streamed[first + 1u], streamed[first + 2u]);
  } else {
    point = texelFetch(before_image, addressed_pixel(key.x), 0).zwx;
  }
  // Where points lie closer than pixels, the one that won stands for those that it hides.
  const float depth = uintBitsToFloat(key.y);
  const float spacing = spacing_px(colour_of(point.z).a, depth);
  out_point = uvec4(point.z, depth_and_area(depth, max(spacing * spacing + 0.5, 1.0)), point.xy);
}
