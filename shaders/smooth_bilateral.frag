#version 460
// Reads Lab words and the flow field. One direction of a bilateral filter: first across the flow,
// and then along it (Kyprianidis and Döllner 2008). The second also reduces the shades, and for the
// simplify stage writes words of sRGB, 9 bits a channel.
#include "filter.glsl"
#include "flow.glsl"
#include "lab.glsl"

layout(constant_id = 0) const int kUse = kForSimplify;
layout(constant_id = 1) const bool kAlong = false;

INPUT(0, usampler2DArray, lab);
INPUT(1, sampler2DArray, flow);
layout(location = 0) out uint out_word;

// Each shade is the middle of its band, and a smooth step joins it to the next.
float in_shades(float lightness, float shades, float softness) {
  const float count = max(shades, 1.0);
  const float band = lightness * count - 0.5;
  const float rise = smoothstep(0.0, 1.0, (fract(band) - 0.5) / max(softness, 0.01) + 0.5);
  return mix(lightness, (floor(band) + rise + 0.5) / count, min(shades, 1.0));
}

void main() {
  const uint word = INSIDE(lab, pixel()).x;
  const vec3 centre = lab_of(word);
  const vec4 parameters = globals.looks[tag_of(word)].smoothing[kUse];
  const float sigma = max(parameters.x / float(scale()), 0.01);

  const vec2 across = GRADIENT_DIRECTION(flow);
  const vec2 stride = whole_step(kAlong ? perpendicular(across) : across);
  const float by_distance = falloff(sigma) * dot(stride, stride);
  const float by_colour = falloff(1.0) * parameters.y * parameters.y;
  const int taps = int(2.0 * sigma / length(stride) + 0.5);

  vec4 sum = vec4(0, 0, 0, 1);
  for (int i = 1; i <= taps; ++i) {
    const ivec2 offset = ivec2(round(stride * float(i)));
    for (int side = -1; side <= 1; side += 2) {
      const uint other = AT(lab, pixel() + side * offset).x;
      const vec3 change = lab_of(other) - centre;
      const float weight = exp2(by_distance * float(i * i) + by_colour * dot(change, change));
      sum += vec4(change, 1) * (tag_of(other) == tag_of(word) ? weight : 0.0);
    }
  }

  vec3 lab = centre + sum.xyz / sum.w;
  if (kAlong) lab.x = in_shades(lab.x, parameters.z, parameters.w);
  if (kAlong && kUse == kForSimplify) {
    const vec3 colour = from_lab(lab);
    out_word = tag_of(word) | field(colour.r, 4, 9) | field(colour.g, 13, 9) | field(colour.b, 22, 9);
  } else {
    out_word = lab_word(tag_of(word), lab);
  }
}
