#version 460
// Reads the styled picture, and writes it to the output with its staircases smoothed: a pixel on
// a step is mixed with its neighbour across the edge, the more the nearer it is to the step's end
// (after Reshetov 2009 and Lottes 2009).
#include "shaders/filters/filter.glsl"

layout(constant_id = 0) const bool kAntialias = true;
layout(constant_id = 1) const bool kTargetEncodes = false;
layout(constant_id = 2) const bool kHasCoverage = false;

INPUT(0, sampler2DArray, picture);
layout(location = 0) out vec4 out_colour;

const float kLeastContrast = 0.06;
const int kLongestSearch = 6;

struct Edge {
  vec2 tags;  // Of this pixel and the one across.
  float brightness;  // Their mean.
  float contrast;
};

// How far away the edge steps, and how the brightness on it changes there. `end` is 0 until that is
// found. The search stops at any third layer, so that its look has no say.
vec2 search(vec2 end, Edge edge, vec2 near, vec2 far, float steps) {
  const bool known = all(bvec2(any(equal(edge.tags, near.yy)), any(equal(edge.tags, far.yy))));
  const float change = (near.x + far.x) / 2.0 - edge.brightness;
  const bool found = any(bvec2(!known, abs(change) > edge.contrast / 4.0));
  return all(bvec2(end.x == 0.0, found)) ? vec2(steps, known ? change : 0.0) : end;
}

// Brightness and tag.
vec2 summary(vec4 texel) { return vec2(luma(texel.rgb), texel.a); }
vec2 tap(ivec2 offset) { return summary(AT(picture, pixel() + offset)); }

vec4 antialiased(vec4 colour) {
  const vec4 sides[4] = {AT(picture, pixel() + ivec2(-1, 0)), AT(picture, pixel() + ivec2(1, 0)),
                         AT(picture, pixel() + ivec2(0, -1)), AT(picture, pixel() + ivec2(0, 1))};
  const vec2 here = summary(colour);
  const vec4 rise = vec4(luma(sides[0].rgb), luma(sides[1].rgb), luma(sides[2].rgb), luma(sides[3].rgb)) - here.x;
  const vec4 contrast = abs(rise);
  const float most = max(max(contrast.x, contrast.y), max(contrast.z, contrast.w));
  if (most < kLeastContrast) return colour;

  // At a step both directions have contrast; the diagonals tell which way the edge runs.
  const vec2 corners[4] = {tap(ivec2(-1, -1)), tap(ivec2(1, -1)), tap(ivec2(-1, 1)), tap(ivec2(1, 1))};
  const vec4 corner = vec4(corners[0].x, corners[1].x, corners[2].x, corners[3].x) - here.x;
  const vec4 bends = abs(corner.xyxz + corner.zwyw - 2.0 * rise);
  const bool level = 2.0 * abs(rise.z + rise.w) + bends.x + bends.y >= 2.0 * abs(rise.x + rise.y) + bends.z + bends.w;
  const bool backward = level ? contrast.z > contrast.w : contrast.x > contrast.y;
  const vec4 other = level ? (backward ? sides[2] : sides[3]) : (backward ? sides[0] : sides[1]);
  const float toward = luma(other.rgb) - here.x;
  const ivec2 along = ivec2(level, !level);
  const ivec2 across = backward ? -along.yx : along.yx;
  const Edge edge = Edge(vec2(here.y, other.a), here.x + toward / 2.0, abs(toward));

  vec2 behind = search(vec2(0), edge, summary(level ? sides[0] : sides[2]), backward ? corners[0] : level ? corners[2] : corners[1], 1.0);
  vec2 ahead = search(vec2(0), edge, summary(level ? sides[1] : sides[3]), backward ? (level ? corners[1] : corners[2]) : corners[3], 1.0);
  REPEAT(i, 2)
    behind = search(behind, edge, tap(-along * i), tap(across - along * i), float(i));
    ahead = search(ahead, edge, tap(along * i), tap(across + along * i), float(i));
  UNTIL(i, behind.x * ahead.x == 0.0 ? kLongestSearch : 0)

  const vec2 lengths = mix(vec2(behind.x, ahead.x), vec2(2 * kLongestSearch), equal(vec2(behind.x, ahead.x), vec2(0)));
  const vec2 end = lengths.x < lengths.y ? behind : ahead;
  const float on_step = end.y * toward > 0.0 ? 0.5 - (end.x - 0.5) / (lengths.x + lengths.y - 1.0) : 0.0;
  // A pixel unlike most of its neighbours is a corner, or something thinner than a pixel.
  const float alone = saturate(abs(dot(rise, vec4(2)) + dot(corner, vec4(1))) / (12.0 * most));
  const float amount = max(on_step, 0.6 * alone * alone);
  return mix(colour, other, amount * smoothstep(kLeastContrast, 2.0 * kLeastContrast, most));
}

void main() {
  vec4 colour = INSIDE(picture, pixel());
  if (kAntialias) colour = antialiased(colour);
  const float alpha = kHasCoverage ? colour.a : 1.0;
  if (kTargetEncodes) colour.rgb = to_linear(colour.rgb / max(alpha, 1e-3)) * alpha;
  out_colour = vec4(colour.rgb, alpha);
}
