#version 460
// Places a vertex that is already in the world's space in one eye's view.
#include "shaders/filters/common.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 colour;

layout(location = 0) out vec3 out_to_eye;
layout(location = 1) out vec3 out_normal;
layout(location = 2) out vec2 out_uv;
layout(location = 3) flat out vec4 out_colour;

void main() {
  out_to_eye = globals.views[gl_ViewIndex].position.xyz - position;
  out_normal = normal;
  out_uv = uv;
  out_colour = colour;
  gl_Position = globals.views[gl_ViewIndex].clip_from_world * vec4(position, 1);
  if (gl_VertexIndex == 0) gl_Position = vec4(0, 0, 0.5, 1);  // For Device::view_workaround.
}
