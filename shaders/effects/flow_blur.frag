#version 460
// Reads a structure tensor, and smooths it along one axis. The second axis writes the flow field:
// the cosine and sine of twice the gradient's angle, which can be interpolated, and its strength.
#include "shaders/filters/filter.glsl"

layout(constant_id = 0) const bool kSecond = false;

INPUT(0, sampler2DArray, tensor);
layout(location = 0) out vec4 out_value;

void main() {
  const float sigma = max(0.1 * globals.pixels_per_degree / float(scale()), 0.75);
  // Not a choice between two constant vectors, which Mesa 22 specialises wrongly.
  const ivec2 axis = ivec2(int(!kSecond), int(kSecond));
  vec4 sum = vec4(INSIDE(tensor, pixel()).xyz, 1);
  const float by_distance = falloff(sigma);
  const int taps = int(2.0 * sigma + 0.5);
  REPEAT_IN_GROUPS(i, 2)
    const vec3 pair = AT(tensor, pixel() - i * axis).xyz + AT(tensor, pixel() + i * axis).xyz;
    sum += vec4(pair, 2) * exp2(i <= taps ? by_distance * float(i * i) : kNever);
  UNTIL_GROUP(2, taps)
  out_value = sum / sum.w;

  if (kSecond) {
    const vec2 doubled = vec2(out_value.x - out_value.y + 1e-3, 2.0 * out_value.z);
    const float larger = (out_value.x + out_value.y + length(doubled)) / 2.0;
    out_value = vec4(doubled / max(length(doubled), 1e-6) * 0.5 + 0.5, sqrt(larger) / 64.0, 0);
  }
}
