#version 460
// Reads a level of samples. Writes the next coarser: the nearest surface of each four, unless it is
// only the fringe of something in front of a larger one.
#include "shaders/filters/pyramid.glsl"
#include "shaders/scan/scan.glsl"

layout(location = 0) out uvec2 out_sample;

void main() {
  const Four four = four_of(child(0), child(1), child(2), child(3));
  const float cell = float(scale());
  const vec4 front = front_of(four.depths_m, four.areas, cell);
  const vec4 behind = front_of(four.depths_m, four.areas - front, cell);
  const Sample nearest = mean_of(four, front);
  const bool has_gaps = needed_cover(nearest, cell) < kTooWide;
  const bool stays = sum(front) >= min(sum(behind), (has_gaps ? 0.2 : 1.0) * cell * cell);
  out_sample = words_of(mean_of(four, stays ? front : behind));
}
