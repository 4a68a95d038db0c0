#version 460
// Reads Lab words and the flow field. One direction of a bilateral filter: first across the flow,
// and then along it (Kyprianidis and Döllner 2008). The second also reduces the shades, and for the
// simplify stage writes words of sRGB, 9 bits a channel. Edges are looked for in lightness alone,
// so for them only that is smoothed.
#include "shaders/filters/filter.glsl"
#include "shaders/effects/steps/flow.glsl"
#include "shaders/effects/steps/lab.glsl"
#include "shaders/effects/steps/interface.h"

layout(constant_id = 0) const int kUse = kForSimplify;
layout(constant_id = 1) const bool kAlong = false;

INPUT(0, usampler2DArray, lab);
INPUT(1, sampler2DArray, flow);
layout(location = 0) out uint out_word;

// At the usual sigma, either stage's lowest resolution needs one group.
const int kGroup = 2 + kUse;

// Each shade is the middle of its band, and a smooth step joins it to the next.
float in_shades(float lightness, float shades, float softness) {
  const float count = max(shades, 1.0);
  const float band = lightness * count - 0.5;
  const float rise = smoothstep(0.0, 1.0, (fract(band) - 0.5) / max(softness, 0.01) + 0.5);
  return mix(lightness, (floor(band) + rise + 0.5) / count, min(shades, 1.0));
}

// The weighted change from the centre, and the weight.
vec4 tap(ivec2 at, uint centre, float exponent, float by_colour) {
  const uint word = AT(lab, at).x;
  vec3 change = vec3(lab_codes(word) - lab_codes(centre)) * kLabUnit;
  if (kUse == kForEdges) change.yz = vec2(0);
  const float weight = exp2(exponent + by_colour * dot(change, change));
  return vec4(change, 1) * (tag_of(word) == tag_of(centre) ? weight : 0.0);
}

void main() {
  const uint word = INSIDE(lab, pixel()).x;
  vec3 centre = lab_of(word);
  if (kUse == kForEdges) centre.yz = vec2(0);
  const vec4 parameters = halves(kUse == kForEdges ? globals.looks[tag_of(word)].edges.smoothing
                                                   : globals.looks[tag_of(word)].simplify.smoothing);
  const float sigma = max(parameters.x / float(scale()), 0.01);

  const vec2 across = GRADIENT_DIRECTION(flow);
  const vec2 stride = whole_step(kAlong ? perpendicular(across) : across);
  const float by_distance = falloff(sigma) * dot(stride, stride);
  const float by_colour = falloff(1.0) * parameters.y * parameters.y;
  const int taps = int(2.0 * sigma / length(stride) + 0.5);

  vec4 sum = vec4(0, 0, 0, 1);
  REPEAT_IN_GROUPS(i, kGroup)
    const ivec2 offset = ivec2(round(stride * float(i)));
    const float exponent = i <= taps ? by_distance * float(i * i) : kNever;
    sum += tap(pixel() - offset, word, exponent, by_colour) + tap(pixel() + offset, word, exponent, by_colour);
  UNTIL_GROUP(kGroup, taps)

  vec3 lab = centre + sum.xyz / sum.w;
  if (kAlong) lab.x = in_shades(lab.x, parameters.z, parameters.w);
  if (kAlong && kUse == kForSimplify) {
    const vec3 colour = from_lab(lab);
    out_word = tag_of(word) | field(colour.r, 4, 9) | field(colour.g, 13, 9) | field(colour.b, 22, 9);
  } else {
    out_word = lab_word(tag_of(word), lab);
  }
}
