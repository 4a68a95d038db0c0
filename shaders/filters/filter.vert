#version 460
// Two triangles that just cover the view, and so are never clipped.
// Gives each pixel its ray in the head's space.
#include "shaders/filters/common.glsl"

layout(location = 0) flat out vec3 eye_in_head;
layout(location = 1) out vec3 ray_in_head;

void main() {
  const vec2 corner = vec2((0x32 >> gl_VertexIndex) & 1, (0x2C >> gl_VertexIndex) & 1);
  const View view = globals.views[gl_ViewIndex];
  const vec2 tangent = mix(view.tangents.xz, view.tangents.yw, corner);
  eye_in_head = view.head_from_eye[3].xyz;
  ray_in_head = mat3(view.head_from_eye) * vec3(tangent, -1);
  gl_Position = vec4(corner * 2.0 - 1.0, 0, 1);
}
