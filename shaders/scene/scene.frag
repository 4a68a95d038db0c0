#version 460
// Lights a surface. Writes its colour without cast shadows, its surface word, the factor by which
// cast shadows darken that colour, and the patterns that lie on it.
#include "shaders/filters/common.glsl"
#include "shaders/filters/patterns.glsl"
#include "shaders/scene/interface.h"

layout(constant_id = 0) const int kMaps = kNoMaps;
layout(constant_id = 1) const bool kCutsOut = false;
layout(constant_id = 2) const bool kBlends = false;
layout(constant_id = 3) const bool kPatterned = false;
layout(constant_id = 4) const bool kOccluded = false;
layout(constant_id = 5) const int kOnSecondUvs = 0;  // A bit for each slot.

// Material.Slot, in model.proto.
const int kColourSlot = 0;
const int kMetallicRoughnessSlot = 1;
const int kNormalSlot = 2;
const int kEmissiveSlot = 3;
const int kOcclusionSlot = 4;

layout(push_constant) uniform MaterialBlock { MaterialConstants material; };
layout(set = 1, binding = 0) uniform sampler2DShadow shadow_map;
layout(set = 1, binding = 1) uniform sampler2D colour_map;
layout(set = 1, binding = 2) uniform sampler2D metallic_roughness_map;
layout(set = 1, binding = 3) uniform sampler2D normal_map;
layout(set = 1, binding = 4) uniform sampler2D emissive_map;
layout(set = 1, binding = 5) uniform sampler2DArray pictures;
layout(set = 1, binding = 6) uniform sampler2D occlusion_map;

layout(location = 0) in vec3 to_eye;
layout(location = 1) in vec3 vertex_normal;
layout(location = 2) in vec2 first_uv;
layout(location = 3) in vec4 linear_colour;
layout(location = 4) in vec3 in_shadow_map;
layout(location = 5) flat in float glow;
layout(location = 6) flat in uint id;
layout(location = 7) in vec3 on_object;
layout(location = 8) in vec3 object_normal;
layout(location = 9) in vec3 from_head;
layout(location = 10) in vec2 second_uv;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out uint out_surface;
layout(location = 2) out vec2 out_shade;
layout(location = 3) out vec4 out_patterns;

const vec3 kSun = vec3(0.66, 0.62, 0.54);
const vec3 kFromAbove = vec3(0.56, 0.58, 0.62);
const vec3 kFromBelow = vec3(0.52, 0.49, 0.45);

vec2 uv_of(int slot) {
  if ((kOnSecondUvs >> slot & 1) != 0) return second_uv;
  return first_uv;
}

// The tangent frame comes from screen-space derivatives, so meshes need no tangents.
vec3 bumped(vec3 normal) {
  const vec2 uv = uv_of(kNormalSlot);
  const vec3 across_y = cross(normal, dFdy(to_eye));
  const vec3 across_x = cross(dFdx(to_eye), normal);
  const vec3 tangent = across_y * dFdx(uv.x) + across_x * dFdy(uv.x);
  const vec3 bitangent = across_y * dFdx(uv.y) + across_x * dFdy(uv.y);
  const float size = inversesqrt(max(max(dot(tangent, tangent), dot(bitangent, bitangent)), 1e-30));
  const vec3 bump = texture(normal_map, uv).xyz * 2.0 - 1.0;
  return normalize((bitangent * bump.y - tangent * bump.x) * size + normal * max(bump.z, 0.05));
}

// Light that has bounced around the room, which comes more from above and from the lit side.
vec3 ambient(vec3 direction) {
  return mix(kFromBelow, kFromAbove, 0.5 + 0.5 * direction.y) *
         (1.0 + 0.25 * dot(direction.xz, globals.light.xz));
}

// GGX with Hammon's (2017) visibility term and Schlick's Fresnel term, times pi.
vec3 highlight(vec3 normal, vec3 view, float lit, float roughness, vec3 reflectance) {
  const vec3 halfway = normalize(view + globals.light.xyz);
  const float alpha = max(roughness * roughness, 0.03);
  const float aligned = dot(normal, halfway);
  const float facing = max(dot(normal, view), 1e-3);
  const float spread = alpha / (aligned * aligned * (alpha * alpha - 1.0) + 1.0);
  const float visibility = 0.5 / mix(2.0 * lit * facing, lit + facing, alpha);
  const float grazing = 1.0 - saturate(dot(view, halfway));
  const float fresnel = grazing * grazing * grazing * grazing * grazing;
  return spread * spread * visibility * mix(reflectance, vec3(1), fresnel);
}

float sunlit() {
  const float texel = 1.0 / float(textureSize(shadow_map, 0).x);
  const vec3 at = vec3(in_shadow_map.xy, min(in_shadow_map.z, 1.0));
  return (texture(shadow_map, at + vec3(-0.4, -1.0, 0) * texel) +
          texture(shadow_map, at + vec3(1.0, -0.4, 0) * texel) +
          texture(shadow_map, at + vec3(0.4, 1.0, 0) * texel) +
          texture(shadow_map, at + vec3(-1.0, 0.4, 0) * texel)) / 4.0;
}

// Leaves colours below 0.7 as they are, and bends the rest toward white.
vec3 tone_mapped(vec3 linear) {
  const vec3 excess = max(linear - 0.7, 0.0);
  return linear - excess + 0.3 * excess / (excess + 0.3);
}

void main() {
  vec4 base = linear_colour;
  if (kMaps != kNoMaps) base *= texture(colour_map, uv_of(kColourSlot));

  vec3 normal = normalize(gl_FrontFacing ? vertex_normal : -vertex_normal);
  float metallic = material.metallic;
  float roughness = material.roughness;
  vec3 emitted = material.emissive;
  if (kMaps == kAllMaps) {
    const vec4 factors = texture(metallic_roughness_map, uv_of(kMetallicRoughnessSlot));
    metallic *= factors.b;
    roughness *= factors.g;
    emitted *= texture(emissive_map, uv_of(kEmissiveSlot)).rgb;
    normal = bumped(normal);
  }

  const vec3 view = normalize(to_eye);
  const vec3 diffuse = base.rgb * (1.0 - metallic);
  const vec3 reflectance = mix(vec3(0.04), base.rgb, metallic);
  const float lit = saturate(dot(normal, globals.light.xyz));
  const vec3 direct = kSun * lit * (diffuse + highlight(normal, view, lit, roughness, reflectance));
  const vec3 mirrored = mix(reflect(-view, normal), normal, roughness);
  vec3 bounced = diffuse * ambient(normal) + reflectance * ambient(mirrored);
  if (kOccluded) {
    const float strength = material.occlusion_strength;
    bounced *= mix(1.0, texture(occlusion_map, uv_of(kOcclusionSlot)).r, strength);
  }
  const vec3 indirect = bounced + emitted + glow * (2.5 * base.rgb + 0.25 * luma(base.rgb));

  const bool unlit = material.unlit != 0u;
  const vec3 unshadowed = tone_mapped(indirect + direct);
  const vec3 shadowed = tone_mapped(indirect + direct * sunlit());
  const vec3 colour = to_display(unlit ? base.rgb : unshadowed);
  const float shade = unlit ? 1.0 : pow((luma(shadowed) + 1e-5) / (luma(unshadowed) + 1e-5), 1.0 / 2.2);
  out_patterns = vec4(0);
  if (kPatterned) {
    const Canvas canvas = canvas_at(on_object, object_normal, length(from_head));
    out_patterns = patterns(canvas, luma(colour) * shade, tag_of(id), pictures);
  }
  if (kCutsOut && base.a < material.alpha_cutoff) discard;

  const float tag = tag_channel(tag_of(id));
  out_colour = kBlends ? vec4(colour, 1) * base.a : vec4(colour, tag);
  out_surface = surface_word(id, 1.0 / gl_FragCoord.w);
  out_shade = vec2(shade, tag);
}
