#version 460
// Places a vertex of an instance in one eye's view.
#include "shaders/filters/common.glsl"

layout(constant_id = 5) const int kOnSecondUvs = 0;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 colour;
layout(location = 4) in mat3x4 world_rows;
layout(location = 7) in vec4 tint_and_glow;
layout(location = 8) in uint id;
layout(location = 9) in vec2 second_uv;

layout(location = 0) out vec3 out_to_eye;
layout(location = 1) out vec3 out_normal;
layout(location = 2) out vec2 out_uv;
layout(location = 3) out vec4 out_linear_colour;
layout(location = 4) out vec3 out_in_shadow_map;
layout(location = 5) flat out float out_glow;
layout(location = 6) flat out uint out_id;
// For patterns, which must move with their object: in metres, along the object's own axes.
layout(location = 7) out vec3 out_on_object;
layout(location = 8) out vec3 out_object_normal;
layout(location = 9) out vec3 out_from_head;
layout(location = 10) out vec2 out_second_uv;

// A see-through surface is drawn twice, and must land on the same depths.
invariant gl_Position;

void main() {
  const vec3 world = vec4(position, 1) * world_rows;
  const mat3 axes = transpose(mat3(world_rows));
  const mat3 cofactors = mat3(cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1]));

  out_to_eye = globals.views[gl_ViewIndex].position.xyz - world;
  out_normal = normalize(cofactors * normal);
  out_uv = uv;
  if (kOnSecondUvs != 0) out_second_uv = second_uv;
  out_linear_colour = vec4(to_linear(colour.rgb) * tint_and_glow.rgb, colour.a);
  // Looking up from just off the surface keeps it from shadowing itself.
  const vec4 lifted = globals.shadow_from_world * vec4(world + out_normal * globals.light.w, 1);
  out_in_shadow_map = vec3(lifted.xy * 0.5 + 0.5, lifted.z);
  out_glow = tint_and_glow.a;
  out_id = id;
  const vec3 stretch = vec3(length(axes[0]), length(axes[1]), length(axes[2]));
  out_on_object = position * stretch;
  out_object_normal = normal / stretch;
  out_from_head = world - globals.world_from_head[3].xyz;
  gl_Position = globals.views[gl_ViewIndex].clip_from_world * vec4(world, 1);
  if (gl_VertexIndex == 0) gl_Position = vec4(0, 0, 0.5, 1);  // For Device::view_workaround.
}
