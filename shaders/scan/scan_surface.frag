#version 460
// Reads a scan's samples. Fills their last holes, and writes what scene.frag does for a mesh.
#include "shaders/filters/pyramid.glsl"
#include "shaders/filters/patterns.glsl"
#include "shaders/scan/scan.glsl"

layout(constant_id = 0) const bool kHasColour = true;
layout(constant_id = 1) const bool kPatterned = false;

layout(set = 1, binding = 2) uniform sampler2DShadow shadow_map;
layout(set = 1, binding = 3) uniform sampler2DArray pictures;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out uint out_surface;
layout(location = 2) out vec2 out_shade;
layout(location = 3) out vec4 out_patterns;

// In the cells of the filled level: far enough that a scanner's noise does not turn the normal.
const int kBaseline = 4;

float nearness(ivec2 offset) {
  return 1.0 / sample_of(AT(coarse, pixel() / 2 + offset * kBaseline).xy).depth_m;
}

// How the inverse of depth changes over a pixel, on the side where the surface goes on.
float slope(float here, ivec2 along) {
  const vec2 rises = vec2(nearness(along) - here, here - nearness(-along));
  const bool is_even = abs(rises.x - rises.y) < 0.03 * here;
  return (is_even ? (rises.x + rises.y) / 2.0 : abs(rises.x) < abs(rises.y) ? rises.x : rises.y) / float(2 * kBaseline);
}

// On a plane, the inverse of depth is the normal's product with the ray.
vec3 normal_in_head(float here) {
  const View view = globals.views[gl_ViewIndex];
  const vec2 per_pixel = (view.tangents.yw - view.tangents.xz) / vec2(scan.size);
  const vec2 across = vec2(slope(here, ivec2(1, 0)), slope(here, ivec2(0, 1))) / per_pixel;
  const vec2 tangent = view.tangents.xz + gl_FragCoord.xy * per_pixel;
  return -normalize(mat3(view.head_from_eye) * vec3(across, dot(across, tangent) - here));
}

// Warm and light nearby, cool and dark far away. It is lit from above and from the eye, and darkened
// beside what is nearer (eye-dome lighting; Boucheny 2009), so that shapes show.
vec3 shaded_by_depth(vec3 from_head, vec3 normal, float here) {
  const vec4 around = vec4(nearness(ivec2(1, 0)), nearness(ivec2(-1, 0)), nearness(ivec2(0, 1)), nearness(ivec2(0, -1)));
  const vec2 bends = max((around.xz + around.yw) / here - 2.0, 0.0);
  const float dome = 0.6 + 0.4 * exp2(-8.0 * (bends.x + bends.y));
  const vec3 tone = mix(vec3(0.16, 0.3, 0.5), vec3(1.0, 0.88, 0.68), exp2(-length(from_head) / scan.fading_m));
  return tone * dome * (0.72 + 0.16 * normal.y - 0.16 * dot(normal, normalize(from_head)));
}

uint id_at(vec3 world) {
  uint id = scan.id;
  for (int i = 0; i < scan.place_count; ++i) {
    const vec3 in_box = abs(vec4(world, 1) * scan.places[i].box_rows);
    id = max(in_box.x, max(in_box.y, in_box.z)) <= 1.0 ? scan.places[i].id.x : id;
  }
  return id;
}

void main() {
  const Sample found = filled(sample_of(own()), four_of(parent(0), parent(1), parent(2), parent(3)), parent_weights(), 2.0);
  const vec3 in_head = eye_in_head + ray_in_head * found.depth_m;
  const vec3 world = (globals.world_from_head * vec4(in_head, 1)).xyz;
  const uint id = id_at(world);
  const float tag = tag_channel(tag_of(id));

  const float here = max(nearness(ivec2(0)), 1.0 / found.depth_m / 2.0);
  vec3 normal = vec3(0);
  if (!kHasColour || kPatterned) normal = mat3(globals.world_from_head) * normal_in_head(here);
  const vec3 colour = kHasColour ? found.colour.rgb : shaded_by_depth(world - globals.world_from_head[3].xyz, normal, here);
  // The scan has its own light in it, so it takes only the shadows of the exercise.
  const vec4 lifted = globals.shadow_from_world * vec4(world, 1);
  const float shade = mix(0.82, 1.0, textureLod(shadow_map, vec3(lifted.xy * 0.5 + 0.5, min(lifted.z, 1.0)), 0.0));

  out_patterns = vec4(0);
  if (kPatterned) {
    const vec3 at_home = (scan.home_from_world * vec4(world, 1)).xyz;
    Canvas canvas = canvas_at(at_home, mat3(scan.home_from_world) * normal, length(in_head));
    canvas.per_pixel = vec2(found.depth_m / scan.pixels_per_radian);
    out_patterns = patterns(canvas, luma(colour) * shade, tag_of(id), pictures);
  }
  if (found.area == 0.0) discard;
  out_colour = vec4(colour, tag);
  out_surface = surface_word(id, found.depth_m);
  out_shade = vec2(shade, tag);
  gl_FragDepth = kNearM / max(found.depth_m, clearing.reach_m);
}
