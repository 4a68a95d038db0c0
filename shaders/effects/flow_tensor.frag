#version 460
// Reads colour. Writes its structure tensor (xx, yy, xy), from Sobel gradients summed over the
// channels. At a reduced resolution the taps spread out to span this pass's pixel.
#include "shaders/filters/filter.glsl"

INPUT(0, sampler2DArray, colour);
layout(location = 0) out vec4 out_tensor;

vec3 tap(int x, int y) { return AT(colour, full_pixel(pixel()) + ivec2(x, y) * max(scale() / 2, 1)).rgb; }

void main() {
  const vec3 falling = tap(1, 1) - tap(-1, -1);
  const vec3 rising = tap(1, -1) - tap(-1, 1);
  const vec3 dx = falling + rising + 2.0 * (tap(1, 0) - tap(-1, 0));
  const vec3 dy = falling - rising + 2.0 * (tap(0, 1) - tap(0, -1));
  // Scaled up, so that faint gradients are still normal half-precision numbers.
  out_tensor = vec4(dot(dx, dx), dot(dy, dy), dot(dx, dy), 0) * 256.0;
}
