#version 460
// Reads surface words. Writes a seed on each object's own side of its silhouette, and on the near
// side of a step in depth.
#include "shaders/effects/steps/lines.glsl"

INPUT(0, usampler2DArray, surfaces);
layout(location = 0) out uint out_seed;

bool is_border(uint here, uint beside) {
  return all(bvec2(object_of(here) != object_of(beside), !hides(beside, here)));
}

bool is_contour(uint here, ivec2 centre, ivec2 step, float overhang) {
  const uint before = AT(surfaces, centre - step).x;
  const uint after = AT(surfaces, centre + step).x;
  // A second difference, so that a floor seen at a slant is not a step.
  const int bend = depth_code(before) + depth_code(after) - 2 * depth_code(here);
  return any(bvec3(is_border(here, before), is_border(here, after), float(bend) > overhang));
}

void main() {
  const ivec2 centre = full_pixel(pixel());
  const uint here = AT(surfaces, centre).x;
  float pixels = globals.looks[tag_of(here)].lines.reach[kKind] / float(scale());
  if (kKind == kHalo && objects[object_of(here)].emphasis == 0.0) pixels = 0.0;
  const float overhang = globals.looks[tag_of(here)].lines.overhang[kKind];
  const bool contour = any(bvec2(is_contour(here, centre, ivec2(scale(), 0), overhang),
                                 is_contour(here, centre, ivec2(0, scale()), overhang)));
  out_seed = contour && pixels > 0.0 ? seed_word(here, pixels) : kNothing;
}
