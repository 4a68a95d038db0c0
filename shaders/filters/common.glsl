// What every shader has: the frame's globals, colour conversions, and the surface word.
#extension GL_EXT_multiview : require
#include "shaders/filters/interface.h"

// Declares what an effect keeps for each look. Shaders then read it as `globals.looks[tag].NAME`, and
// the effect's packer writes `look.NAME`. Members are float, uint, or vectors of 2 or 4 of them.
// Lengths are in full-resolution pixels. A colour is sRGB, packed with its opacity in the top byte.
#define PARAMETERS(name) struct name##_declaration

// How far past its own surfaces a look draws. What lies there must move with them in a warp.
PARAMETERS(spill) {
  float pixels;
};

layout(set = 0, binding = 0) uniform GlobalsBlock { Globals globals; };
layout(set = 0, binding = 1) readonly buffer ObjectsBlock { Object objects[]; };

float luma(vec3 colour) { return dot(colour, vec3(0.299, 0.587, 0.114)); }
float sum(vec4 values) { return dot(values, vec4(1)); }
float saturate(float value) { return clamp(value, 0.0, 1.0); }

// As unpackUnorm4x8, but by way of signed integers, which a processor converts much faster.
vec4 colour_of(uint word) { return vec4(ivec4(uvec4(word) >> uvec4(0, 8, 16, 24)) & 255) * (1.0 / 255.0); }
uint word_of(vec4 colour) {
  const uvec4 bytes = uvec4(ivec4(colour * 255.0 + 0.5));
  return bytes.r | bytes.g << 8 | bytes.b << 16 | bytes.a << 24;
}
vec4 halves(uvec2 words) { return vec4(unpackHalf2x16(words.x), unpackHalf2x16(words.y)); }

// Both give premultiplied colours.
vec4 paint(uint packed_colour, float amount) {
  const vec4 colour = colour_of(packed_colour);
  return vec4(colour.rgb, 1) * colour.a * amount;
}
vec4 over(vec4 top, vec4 below) { return top + below * (1.0 - top.a); }

// Raises `value`, from 0 to 1, to the next of `steps` levels, by a slope that takes 1 / `steepness`
// of a step. It is continuous in `steps`, and 0 steps changes nothing.
float stepped(float value, float steps, float steepness) {
  const float count = max(steps, 1.0);
  const float level = (floor(value * count) + saturate(fract(value * count) * steepness)) / count;
  return mix(value, min(level, 1.0), min(steps, 1.0));
}

vec3 to_linear(vec3 colour) {
  return mix(pow((colour + 0.055) / 1.055, vec3(2.4)), colour / 12.92,
             lessThanEqual(colour, vec3(0.04045)));
}

vec3 to_display(vec3 linear) {
  return mix(1.055 * pow(linear, vec3(1 / 2.4)) - 0.055, linear * 12.92,
             lessThanEqual(linear, vec3(0.0031308)));
}

// Every packed word keeps its tag in the lowest bits; 8-bit images keep it in their last channel.
const uint kNothing = 0xFFFFFFFFu;
uint tag_of(uint word) { return word & 15u; }
uint tag_of(vec4 texel) { return uint(int(texel.a * 255.0 + 0.5)); }
float tag_channel(uint tag) { return float(tag) / 255.0; }

int tier_of(uint word) {
  return int(((word & 8u) == 0u ? globals.tiers.x : globals.tiers.y) >> (4u * (word & 7u))) & 15;
}

uint object_of(uint surface) { return (surface >> kObjectShift) & kMaxObject; }
int depth_code(uint surface) { return int(surface >> kDepthShift); }
float depth_m(uint surface) {
  return kNearM * exp2(float(depth_code(surface)) / kDepthCodesPerOctave);
}

uint surface_word(uint id, float depth) {
  const float code = clamp(log2(depth / kNearM) * kDepthCodesPerOctave + 0.5, 0.0, 65534.0);
  return id | uint(code) << kDepthShift;
}
