#version 460
// Reads the geometry pass's images and the reduced stages. Writes each pixel in its layer's look,
// with its tag, or with its coverage if it is to be laid over a room. Where a stage has no
// pixel of this layer nearby, the pixel's own value stands in.
#include "shaders/filters/filter.glsl"
#include "shaders/effects/desaturate.glsl"

PARAMETERS(compose) {
  uint contrast;  // Of brightness and of saturation, in half precision; 0 changes nothing.
  uint fill;
  float passthrough;
};

layout(constant_id = 0) const int kAlpha = kAlphaIsTag;
layout(constant_id = 1) const bool kSimplify = false;
layout(constant_id = 2) const bool kShadows = false;
layout(constant_id = 3) const bool kPatterns = false;

INPUT(0, sampler2DArray, colour);
INPUT(1, usampler2DArray, surfaces);
INPUT(2, sampler2DArray, shade);
INPUT(3, sampler2DArray, patterns);
INPUT(4, usampler2DArray, simplified);
INPUT(5, usampler2DArray, shadows);
layout(location = 0) out vec4 out_colour;

#include "shaders/effects/simplify.glsl"

// The depth of a shadow that takes away all of the main light, on a surface that faces it.
const float kFullShadow = 0.25;

vec3 contrast(vec3 colour, uint tag) {
  const vec2 gains = unpackHalf2x16(globals.looks[tag].compose.contrast);
  colour += (colour - luma(colour)) * gains.y;
  return clamp(colour + (colour - 0.5) * gains.x, 0.0, 1.0);
}

vec3 restyle_shadow(vec3 colour, float shade, uint tag) {
  const Footprint near = FOOTPRINT(shadows, tag);
  const float depth = dot(near.weights, fields(near.words, 4, 16)) + (1.0 - dot(near.weights, vec4(1))) * (1.0 - shade);
  // Each step is taken about half way through its band.
  const vec2 shape = unpackHalf2x16(globals.looks[tag].shadows.shape);
  const float steps = shape.y;
  const float lowered = depth / kFullShadow - 0.3 * min(steps, 1.0) / max(steps, 1.0);
  const float amount = stepped(max(lowered, 0.0), steps, 3.0) * kFullShadow * shape.x;
  const vec4 tone = colour_of(globals.looks[tag].shadows.colour);
  const vec3 plain = colour * shade;
  return plain + (mix(colour, tone.rgb, saturate(amount)) - plain) * tone.a;
}

void main() {
  const uint surface = INSIDE(surfaces, pixel()).x;
  const uint tag = tag_of(surface);
  const float shade = INSIDE(shade, pixel()).x;

  vec3 colour = INSIDE(colour, pixel()).rgb;
  if (kSimplify) colour = simplify(colour, tag);
  colour = desaturated(contrast(colour, tag), position_in_head(surface), tag);
  colour = over(paint(globals.looks[tag].compose.fill, 1.0), vec4(colour, 1)).rgb;
  if (kPatterns) colour = over(INSIDE(patterns, pixel()), vec4(colour, 1)).rgb;
  colour = kShadows ? restyle_shadow(colour, shade, tag) : colour * shade;
  out_colour = vec4(colour, tag_channel(tag));
  // Where there is nothing, the lowest layer has the say.
  if (kAlpha == kOverRealRoom) out_colour = vec4(colour, 1) * (1.0 - globals.looks[tag == kNoTag ? 0u : tag].compose.passthrough);
  if (kAlpha == kOverWarpedRoom) out_colour = vec4(colour, 1) * float(tag != kNoTag);
}
