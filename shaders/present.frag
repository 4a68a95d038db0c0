#version 460
// Reads the styled picture, and writes it to the output with its staircases smoothed: a pixel on
// a step is mixed with its neighbour across the edge, the more the nearer it is to the step's end
// (after Reshetov 2009 and Lottes 2009).
#include "filter.glsl"

layout(constant_id = 0) const bool kAntialias = true;
layout(constant_id = 1) const bool kTargetEncodes = false;

INPUT(0, sampler2DArray, picture);
layout(location = 0) out vec4 out_colour;

const float kLeastContrast = 0.06;
const int kLongestSearch = 6;

struct Edge {
  ivec2 across;
  vec2 tags;  // Of this pixel and the one across.
  float brightness;  // Their mean.
  float contrast;
};

// The distance to where the edge steps, and by how much the brightness on the edge changes there.
// The search stops at any third layer, so that its look has no say.
vec2 find_end(Edge edge, ivec2 along) {
  for (int i = 1; i <= kLongestSearch; ++i) {
    const vec4 near = AT(picture, pixel() + along * i);
    const vec4 far = AT(picture, pixel() + along * i + edge.across);
    if (!any(equal(edge.tags, near.aa)) || !any(equal(edge.tags, far.aa))) return vec2(i, 0);
    const float change = luma(near.rgb + far.rgb) / 2.0 - edge.brightness;
    if (abs(change) > edge.contrast / 4.0) return vec2(i, change);
  }
  return vec2(2 * kLongestSearch, 0);
}

vec3 antialiased(vec4 here) {
  const vec4 left = AT(picture, pixel() + ivec2(-1, 0));
  const vec4 right = AT(picture, pixel() + ivec2(1, 0));
  const vec4 up = AT(picture, pixel() + ivec2(0, -1));
  const vec4 down = AT(picture, pixel() + ivec2(0, 1));
  const vec4 rise = vec4(luma(left.rgb), luma(right.rgb), luma(up.rgb), luma(down.rgb)) - luma(here.rgb);
  const vec4 contrast = abs(rise);
  const float most = max(max(contrast.x, contrast.y), max(contrast.z, contrast.w));
  if (most < kLeastContrast) return here.rgb;

  // At a step both directions have contrast; the diagonals tell which way the edge runs.
  const vec4 corner = vec4(luma(AT(picture, pixel() + ivec2(-1, -1)).rgb), luma(AT(picture, pixel() + ivec2(1, -1)).rgb),
                           luma(AT(picture, pixel() + ivec2(-1, 1)).rgb), luma(AT(picture, pixel() + ivec2(1, 1)).rgb)) - luma(here.rgb);
  const bool level =
      2.0 * abs(rise.z + rise.w) + abs(corner.x + corner.z - 2.0 * rise.x) + abs(corner.y + corner.w - 2.0 * rise.y) >=
      2.0 * abs(rise.x + rise.y) + abs(corner.x + corner.y - 2.0 * rise.z) + abs(corner.z + corner.w - 2.0 * rise.w);
  const bool backward = level ? contrast.z > contrast.w : contrast.x > contrast.y;
  const vec4 other = level ? (backward ? up : down) : (backward ? left : right);
  const ivec2 along = level ? ivec2(1, 0) : ivec2(0, 1);
  const float toward = luma(other.rgb - here.rgb);
  const Edge edge = Edge(backward ? -along.yx : along.yx, vec2(here.a, other.a),
                         luma(here.rgb + other.rgb) / 2.0, abs(toward));

  const vec2 behind = find_end(edge, -along);
  const vec2 ahead = find_end(edge, along);
  const vec2 end = behind.x < ahead.x ? behind : ahead;
  const float stepped = end.y * toward > 0.0 ? 0.5 - (end.x - 0.5) / (behind.x + ahead.x - 1.0) : 0.0;
  // A pixel unlike most of its neighbours is a corner, or something thinner than a pixel.
  const float alone = saturate(abs(dot(rise, vec4(2)) + dot(corner, vec4(1))) / (12.0 * most));
  const float amount = max(stepped, 0.6 * alone * alone);
  return mix(here.rgb, other.rgb, amount * smoothstep(kLeastContrast, 2.0 * kLeastContrast, most));
}

void main() {
  const vec4 here = INSIDE(picture, pixel());
  const vec3 colour = kAntialias ? antialiased(here) : here.rgb;
  out_colour = vec4(kTargetEncodes ? to_linear(colour) : colour, 1);
}
