#version 460
// A triangle that covers the viewport. Gives each pixel its place, from (0, 0) at the top left.

layout(location = 0) out vec2 place;

void main() {
  place = vec2(gl_VertexIndex & 2, (gl_VertexIndex << 1) & 2);
  gl_Position = vec4(place * 2.0 - 1.0, 0, 1);
}
