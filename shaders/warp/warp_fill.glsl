// A warped pixel is two words: its colour, and its surface. A hole has the depth of the background
// that belongs there, and a colour to fall back on.
layout(constant_id = 0) const bool kTargetEncodes = false;

const uint kHoleBits = (kMaxObject - 1u) << kObjectShift;
bool is_hole(uint surface) { return (surface & kMaxObject << kObjectShift) == kHoleBits; }

#ifdef PULLS
const float kOwnWeight = 0.01;

// A hole takes the colours of those coarser pixels that lie at its own depth. Where there are none,
// it keeps its own.
vec4 filled(uvec2 here) {
  const uvec2 parents[4] = {parent(0), parent(1), parent(2), parent(3)};
  const ivec4 codes = ivec4(uvec4(parents[0].y, parents[1].y, parents[2].y, parents[3].y) >> kDepthShift);
  const vec4 apart = vec4(codes - depth_code(here.y)) * (1.0 / 300.0);
  const vec4 weights = parent_weights() / (1.0 + apart * apart);
  const vec4 colour = mat4(colour_of(parents[0].x), colour_of(parents[1].x), colour_of(parents[2].x), colour_of(parents[3].x)) * weights;
  return is_hole(here.y) ? (colour + colour_of(here.x) * kOwnWeight) * (1.0 / (sum(weights) + kOwnWeight)) : colour_of(here.x);
}
#endif
