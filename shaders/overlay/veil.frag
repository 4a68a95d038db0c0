#version 460
// Darkens the whole view.
layout(push_constant) uniform VeilBlock { float opacity; };
layout(location = 0) out vec4 out_veil;

void main() { out_veil = vec4(0, 0, 0, opacity); }
