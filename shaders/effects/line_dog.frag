#version 460
// Reads smoothed Lab words and the flow field. Writes the difference of Gaussians of lightness
// across the flow (Kyprianidis and Döllner 2008), with the flow's direction beside it.
#include "shaders/filters/filter.glsl"
#include "shaders/effects/details.glsl"
#include "shaders/effects/steps/flow.glsl"
#include "shaders/effects/steps/lab.glsl"

INPUT(0, usampler2DArray, lab);
INPUT(1, sampler2DArray, flow);
layout(location = 0) out uint out_word;

const float kSigmaRatio = 1.6;

void main() {
  const uint word = INSIDE(lab, pixel()).x;
  const uint tag = tag_of(word);
  const float sigma = max(globals.looks[tag].edges.detail_sigma / float(scale()), 0.7);
  const vec2 across = GRADIENT_DIRECTION(flow);
  const vec2 stride = whole_step(across);
  const vec2 by_distance = vec2(falloff(sigma), falloff(sigma * kSigmaRatio)) * dot(stride, stride);
  const int taps = int(2.0 * kSigmaRatio * sigma / length(stride) + 0.5);

  vec2 sums = vec2(lab_of(word).x);
  vec2 totals = vec2(1);
  REPEAT_IN_GROUPS(i, 3)
    const ivec2 offset = ivec2(round(stride * float(i)));
    const uvec2 pair = uvec2(AT(lab, pixel() - offset).x, AT(lab, pixel() + offset).x);
    const vec2 same = vec2(equal(pair & 15u, uvec2(tag)));
    const vec2 weights = i <= taps ? exp2(by_distance * float(i * i)) : vec2(0);
    sums += weights * dot(same, vec2(lab_of(pair.x).x, lab_of(pair.y).x));
    totals += weights * (same.x + same.y);
  UNTIL_GROUP(3, taps)
  const vec2 means = sums / totals;
  out_word = detail_word(tag, 100.0 * (means.x - globals.looks[tag].edges.detail_tau * means.y), perpendicular(across));
}
