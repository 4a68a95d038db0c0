#version 460
// Reads a still, and writes it at the viewport's size, as QImage's smooth scaling would: each pixel
// is the mean of the area that it covers. That is at least one texel, so enlarging is bilinear.

layout(binding = 0) uniform sampler2D still;
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 out_colour;

void main() {
  const ivec2 size = textureSize(still, 0);
  const vec2 middle = place * vec2(size);
  const vec2 covered = max(vec2(dFdx(middle.x), dFdy(middle.y)), 1.0);
  const vec2 from = middle - covered / 2.0;
  const vec2 to = from + covered;
  vec4 sum = vec4(0);
  for (float y = floor(from.y); y < to.y; ++y) {
    for (float x = floor(from.x); x < to.x; ++x) {
      const vec2 share = min(vec2(x, y) + 1.0, to) - max(vec2(x, y), from);
      sum += share.x * share.y * texelFetch(still, clamp(ivec2(x, y), ivec2(0), size - 1), 0);
    }
  }
  out_colour = sum / (covered.x * covered.y);
}
