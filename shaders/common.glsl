// What every shader has: the frame's globals, colour conversions, and the surface word.
#extension GL_EXT_multiview : require
#include "interface.h"

layout(set = 0, binding = 0) uniform GlobalsBlock { Globals globals; };

float luma(vec3 colour) { return dot(colour, vec3(0.299, 0.587, 0.114)); }
float saturate(float value) { return clamp(value, 0.0, 1.0); }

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
uint tag_of(vec4 texel) { return uint(texel.a * 255.0 + 0.5); }
float tag_channel(uint tag) { return float(tag) / 255.0; }

uint object_of(uint surface) { return (surface >> kObjectShift) & kMaxObject; }
int depth_code(uint surface) { return int(surface >> kDepthShift); }
float depth_m(uint surface) {
  return kNearM * exp2(float(depth_code(surface)) / kDepthCodesPerOctave);
}

uint surface_word(uint id, float depth) {
  const float code = clamp(log2(depth / kNearM) * kDepthCodesPerOctave + 0.5, 0.0, 65534.0);
  return id | uint(code) << kDepthShift;
}
