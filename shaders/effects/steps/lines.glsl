// Lines grow from seeds: pixels on a silhouette. A seed word holds the tag, 6 bits of horizontal
// offset to the seed, 8 of reach in eighths of a pixel, and the top 14 of the depth code.
#include "shaders/filters/filter.glsl"
#include "shaders/effects/steps/interface.h"

PARAMETERS(lines) {
  // Both are indexed by kind of line.
  vec4 reach;     // 0 if the look has none of that kind.
  vec4 overhang;  // In depth codes.
};

layout(constant_id = 0) const int kKind = kSoftLine;

uint seed_word(uint surface, float pixels) {
  return (surface & 0xFFFC000Fu) | uint(int(min(pixels, float(kMaxLineReach)) * 8.0)) << 10;
}
uint with_offset(uint seed, int dx) { return seed | uint(dx + 32) << 4; }
int offset_of(uint seed) { return (int(seed >> 4) & 63) - 32; }
float reach_of(uint seed) { return seed == kNothing ? -64.0 : float(int(seed >> 10) & 255) * 0.125; }

// The depth code, but before all that lies under a layer that shows through.
int distance_rank(uint word) {
  return word == kNothing ? 1 << 20 : depth_code(word) - (tier_of(word) << 17);
}

// Whether `cover` hides what lies at `word`'s depth on `word`'s layer.
bool hides(uint cover, uint word) {
  return distance_rank(cover) < distance_rank(word) - kTouching;
}

struct Nearest {
  uint seed;
  ivec2 offset;
  // How far inside the seed's reach this pixel lies, in this pass's pixels. 0 for none.
  float inside;
};

Nearest better(Nearest best, usampler2DArray spread, uint surface, int dy) {
  const ivec2 at = ivec2(pixel().x, clamp(pixel().y + dy, 0, pass.target.y));
  const uint seed = texelFetch(spread, ivec3(at, gl_ViewIndex), 0).x;
  const ivec2 offset = ivec2(offset_of(seed), at.y - pixel().y);
  const float inside = reach_of(seed) - length(vec2(offset));
  const bool wins = all(bvec2(inside > best.inside, !hides(surface, seed)));
  return Nearest(wins ? seed : best.seed, wins ? offset : best.offset, wins ? inside : best.inside);
}

// The seed that reaches furthest over this pixel, among those that `surface` does not hide.
Nearest nearest_seed(usampler2DArray spread, uint surface) {
  Nearest best = better(Nearest(kNothing, ivec2(0), 0.0), spread, surface, 0);
  REPEAT(dy, 1)
    best = better(better(best, spread, surface, -dy), spread, surface, dy);
  UNTIL(dy, reach())
  return best;
}
