// What the renderer and its shaders share. This file is both C++ and GLSL, so its structures hold
// only members that the two lay out alike, and are padded to 16 bytes.
#ifndef LIMN_SHADERS_FILTERS_INTERFACE_H
#define LIMN_SHADERS_FILTERS_INTERFACE_H

#ifdef __cplusplus
#include <glm/mat3x4.hpp>
#include <glm/mat4x4.hpp>
namespace limn::render::shader {
using glm::ivec2, glm::ivec4, glm::mat3x4, glm::mat4, glm::uint, glm::uvec2, glm::uvec4, glm::vec2,
    glm::vec3, glm::vec4;
#endif

// `Look`, a row of the look table. The build gathers it from the shaders' PARAMETERS blocks.
#include "look.h"

// Every pixel carries a tag: the index of its look, which is its layer's unless its object has one
// of its own, or one of these, whose look is always plain.
const uint kHandsTag = 14;
const uint kNoTag = 15;

// A surface word holds the tag, then 12 bits of object, then 16 of the logarithm of depth.
const uint kObjectShift = 4;
const uint kDepthShift = 16;
const uint kMaxObject = 4095;
const uint kScanObject = 4093;
const float kNearM = 0.05F;
const float kDepthCodesPerOctave = 65535.0F / 12.0F;

// Things within about 1.5 % of each other's depth count as touching, as a cup and its table do.
const int kTouching = 120;

const int kMaxInputs = 6;
// How far a filter may search, in its own stage's pixels.
const int kMaxLineReach = 31;
// The width of a compute shader's group.
const int kSplatGroup = 256;

// What the alpha of the composed picture holds: the tag; coverage, for a headset that shows the
// real room; or coverage of only what has a look, to be laid over a warped room.
const int kAlphaIsTag = 0;
const int kOverRealRoom = 1;
const int kOverWarpedRoom = 2;

struct Object {
  vec4 orientation;
  vec4 position;
  float abstraction_level;
  float emphasis;  // 1 for the object that a highlight marks.
  vec2 padding;
};

struct View {
  mat4 clip_from_world;
  mat4 head_from_eye;
  vec4 tangents;  // Left, right, up, down.
  vec4 position;
};

struct Globals {
  View views[2];
  mat4 world_from_head;
  mat4 shadow_from_world;
  vec4 light;   // The direction toward it, and the width of a shadow map's texel in metres.
  uvec2 tiers;  // Four bits for each tag: how many layers up to and including its own show through.
  float pixels_per_degree;
  float pulse_trough;  // Swings between 0 and 1.
  Look looks[16];
};

// For a filter's target and inputs: the last pixel in use (x, y), and the denominator of the
// resolution (z). The target's w is the furthest that any layer needs the filter to reach.
struct FilterConstants {
  ivec4 target;
  ivec4 inputs[kMaxInputs];
};

#ifdef __cplusplus
/// The low half of a surface word.
constexpr uint surface_id(uint tag, std::size_t object) {
  return tag | static_cast<uint>(object) << kObjectShift;
}
}  // namespace limn::render::shader
#endif
#endif
