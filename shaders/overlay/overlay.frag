#version 460
// Reads surface words, to know what is in front. Blends over the output a see-through figure, or
// the caption's panel and letters.
#include "shaders/filters/common.glsl"
#include "shaders/overlay/interface.h"

layout(constant_id = 0) const bool kCaption = false;
layout(constant_id = 1) const bool kTargetEncodes = false;

layout(push_constant) uniform CaptionBlock { CaptionConstants caption; };
layout(set = 1, binding = 0) uniform usampler2DArray surfaces;
layout(set = 1, binding = 1) uniform sampler2D letters;

layout(location = 0) in vec3 to_eye;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) flat in vec4 colour;
layout(location = 0) out vec4 out_colour;

// Only what is within reach can hide the caption, so that no wall does.
const float kReachM = 0.9;

vec4 panel() {
  const float kCornerM = 0.035;
  const vec2 at = uv * caption.panel_m / 2.0;
  const float outside = length(max(abs(at) - caption.panel_m / 2.0 + kCornerM, 0.0)) - kCornerM;
  const vec2 on_page = vec2(0.5) + at / caption.page_m * vec2(1, -1);
  const bool is_on_page = all(lessThan(abs(on_page - 0.5), vec2(0.5)));
  const float ink = texture(letters, on_page, -0.6).x * float(is_on_page);
  return vec4(mix(vec3(0.07, 0.16, 0.19), vec3(1), ink), saturate(-outside / max(fwidth(outside), 1e-6)));
}

// Darker and denser toward its rim, so that it shows against light and dark alike.
vec4 figure() {
  const vec3 direction = normalize(normal);
  const float rim = 1.0 - saturate(dot(direction, normalize(to_eye)));
  const float light = 0.9 + 0.12 * dot(direction, globals.light.xyz) - 0.5 * rim * rim;
  return vec4(colour.rgb * light, 1.0 + 1.5 * rim * (1.0 - colour.a));
}

void main() {
  vec4 paint = figure();
  if (kCaption) paint = panel();
  const float depth = kCaption ? kReachM : 1.0 / gl_FragCoord.w;
  const uint surface = texelFetch(surfaces, ivec3(gl_FragCoord.xy, gl_ViewIndex), 0).x;
  const float alpha = depth_m(surface) < depth ? 0.0 : saturate(paint.a * colour.a);
  out_colour = vec4(kTargetEncodes ? to_linear(paint.rgb) : paint.rgb, 1) * alpha;
}
