#version 460
// Reads colour. Writes the sums over this pixel and those to its right that are on its layer.
#include "shaders/effects/kuwahara.glsl"

INPUT(0, sampler2DArray, colour);
layout(location = 0) out uvec2 out_sums;

void main() {
  const vec4 first = round(INSIDE(colour, pixel()) * 255.0);
  vec4 sum = vec4(first.rgb, 1);
  float squares = dot(first.rgb, first.rgb);
  REPEAT(dx, 1)
    const int x = pixel().x + dx;
    const vec4 texel = round(INSIDE(colour, ivec2(min(x, pass.target.x), pixel().y)) * 255.0);
    const float counts = float(texel.a == first.a && x <= pass.target.x);
    sum += vec4(texel.rgb, 1) * counts;
    squares += dot(texel.rgb, texel.rgb) * counts;
  UNTIL(dx, radius())
  const uvec4 sums = uvec4(ivec4(sum));
  out_sums = uvec2(uint(int(first.a)) | sums.a << 4 | sums.r << 8 | sums.g << 19, sums.b | uint(int(squares)) << 11);
}
