#version 460
// Reads row sums and surface words. Blends in the mean of the quadrant that varies least, as much
// as the object's level of abstraction calls for. A quadrant that is cut by a layer's border, or
// the picture's, is chosen only if none is less cut.
#include "shaders/effects/kuwahara.glsl"

// The levels between which this run of the filter is used.
layout(constant_id = 1) const int kAboveLevel = 1;
layout(constant_id = 2) const int kBelowLevel = 4;

INPUT(0, usampler2DArray, rows);
INPUT(1, usampler2DArray, surfaces);
layout(location = 0) out vec4 out_colour;

struct Moments {
  ivec4 sums;  // Red, green, blue, count.
  int squares;
};

Moments plus_row(Moments so_far, ivec2 at, uint tag) {
  const ivec2 inside = clamp(at, ivec2(0), pass.target.xy);
  uvec2 row = INSIDE(rows, inside).xy;
  row &= all(equal(ivec3(inside, tag_of(row.x)), ivec3(at, tag))) ? kNothing : 0u;
  return Moments(so_far.sums + ivec4(row.x >> 8 & 2047u, row.x >> 19, row.y & 2047u, row.x >> 4 & 15u),
                 so_far.squares + int(row.y >> 11));
}

void main() {
  const uint surface = INSIDE(surfaces, pixel()).x;
  const uint tag = tag_of(surface);
  const float level = objects[object_of(surface)].abstraction_level;
  const float weight = saturate(min(level - float(kAboveLevel), float(kBelowLevel) - level)) *
                       globals.looks[tag].abstraction.strength;
  if (weight == 0.0) discard;

  const ivec2 left = pixel() - ivec2(radius(), 0);
  const Moments none = Moments(ivec4(0), 0);
  const Moments middle[2] = {plus_row(none, left, tag), plus_row(none, pixel(), tag)};
  Moments quadrants[4] = {middle[0], middle[1], middle[0], middle[1]};
  REPEAT(dy, 1)
    quadrants[0] = plus_row(quadrants[0], left - ivec2(0, dy), tag);
    quadrants[1] = plus_row(quadrants[1], pixel() - ivec2(0, dy), tag);
    quadrants[2] = plus_row(quadrants[2], left + ivec2(0, dy), tag);
    quadrants[3] = plus_row(quadrants[3], pixel() + ivec2(0, dy), tag);
  UNTIL(dy, radius())

  ivec4 best = ivec4(0);
  int least = 0;
  for (int i = 0; i < 4; ++i) {
    const ivec4 sums = quadrants[i].sums;
    // The variance times the count squared, which is exact in integers.
    const int spread = quadrants[i].squares * sums.a - sums.r * sums.r - sums.g * sums.g - sums.b * sums.b;
    if (sums.a > best.a || (sums.a == best.a && spread < least)) {
      best = sums;
      least = spread;
    }
  }
  out_colour = vec4(vec3(best.rgb) / (255.0 * float(best.a)), 1) * weight;
}
