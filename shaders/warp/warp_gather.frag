#version 460
// Reads the old picture and a guess at what each pixel now sees. Finds the backward flow by
// fixed-point iteration (Bowles et al. 2012), and writes what lies at its end, or else a hole.
#include "shaders/filters/filter.glsl"
#include "shaders/warp/warp.glsl"
#include "shaders/warp/warp_fill.glsl"

INPUT(0, usampler2DArray, surfaces);
INPUT(1, sampler2DArray, colour);
INPUT(2, usampler2DArray, guess);
layout(location = 0) out uvec2 out_pixel;

const float kConvergedPx = 0.75;

// This pixel's ray in the old view: where it ends, and what each unit of nearness adds to that.
vec3 ray_end;
vec3 parallax;

vec2 source_for(float near) {
  const vec3 seen = ray_end + parallax * near;
  return seen.xy * (1.0 / max(seen.z, 1e-4));
}

uint surface_at(vec2 at) { return INSIDE(surfaces, ivec2(clamp(at, vec2(0), vec2(warp.old_size - 1)))).x; }

// Where the ray comes to the depth that a surface had in the old view.
float nearness_on_ray(uint surface) {
  const float old = nearness(surface);
  return old * ray_end.z / max(1.0 - old * parallax.z, 1e-4);
}

void main() {
  ray_end = mat3(warp.old_from_new[gl_ViewIndex]) * vec3(gl_FragCoord.xy, 1);
  parallax = warp.old_from_new[gl_ViewIndex][3].xyz;

  const vec2 first = source_for(uintBitsToFloat(INSIDE(guess, pixel() >> 1).x));
  const uint first_surface = surface_at(first);
  const float first_near = nearness_on_ray(first_surface);
  const vec2 second = source_for(first_near);
  const uint second_surface = surface_at(second);
  const float second_near = nearness_on_ray(second_surface);
  const vec2 third = source_for(second_near);

  // Where the background was hidden, the iteration swings between it and what hid it.
  const vec2 step = third - second;
  const bool converged = dot(step, step) < kConvergedPx * kConvergedPx;
  const bool takes_second = any(bvec2(converged, second_surface > first_surface));
  const vec2 source = converged ? third : takes_second ? second : first;
  const uint surface = takes_second ? second_surface : first_surface;
  const bool was_seen = all(bvec3(converged, all(greaterThan(source, vec2(0))), all(lessThan(source, vec2(warp.old_size)))));

  const vec2 inside = clamp(source, vec2(0.5), vec2(warp.old_size) - 0.5);
  vec4 colour = textureLod(colour_image, vec3(inside * warp.per_texel, gl_ViewIndex), 0.0);
  if (kTargetEncodes) colour.rgb = to_display(colour.rgb);
  const uint moved = surface_word(surface & 0xFFFFu, 1.0 / max(takes_second ? second_near : first_near, 1e-4));
  const uint hole = moved & ~(kMaxObject << kObjectShift) | kHoleBits;
  out_pixel = uvec2(word_of(colour), !was_seen ? hole : surface == kNothing ? kNothing : moved);
}
