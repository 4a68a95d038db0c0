#version 460
// Reads spread seeds, surface words, colour and detail words. Writes the ink of a contour or of a
// detail, whichever is stronger.
#include "shaders/effects/steps/lines.glsl"
#include "shaders/effects/details.glsl"
#include "shaders/effects/steps/ink.glsl"

PARAMETERS(edges) {
  uvec2 smoothing;  // In half precision: sigma, 1 / threshold, shades, softness.
  uint colour;
  float feather;
  float own_colour;
  float contour_strength;
  float detail_strength;
  float detail_sigma;
  float detail_tau;
  float detail_coherence;
};

INPUT(0, usampler2DArray, spread);
INPUT(1, usampler2DArray, surfaces);
INPUT(2, sampler2DArray, colour);
INPUT(3, usampler2DArray, details);
layout(location = 0) out uint out_ink;

void main() {
  const uint surface = AT(surfaces, full_pixel(pixel())).x;
  const uint tag = tag_of(surface);

  const Nearest nearest = nearest_seed(spread_image, surface);
  const float feather = max(globals.looks[tag_of(nearest.seed)].edges.feather, 1.0);
  const float contour = smoothstep(0.0, 1.0, nearest.inside * float(scale()) / feather) *
                        globals.looks[tag_of(nearest.seed)].edges.contour_strength;

  const float strength = globals.looks[tag].lines.reach[kKind] > 0.0 ? globals.looks[tag].edges.detail_strength : 0.0;
  const float coherence = strength > 0.0 ? globals.looks[tag].edges.detail_coherence / float(scale()) : 0.0;
  const float detail = detail_line(details_image, tag, max(coherence, 0.01)) * strength;

  const uint owner = contour > detail ? tag_of(nearest.seed) : tag;
  const vec3 own = AT(colour, full_pixel(pixel() + (contour > detail ? nearest.offset : ivec2(0)))).rgb;
  const vec4 pen = colour_of(globals.looks[owner].edges.colour);
  out_ink = ink_word(tag, mix(pen.rgb, own, globals.looks[owner].edges.own_colour), max(contour, detail) * pen.a);
}
