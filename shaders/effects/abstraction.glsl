// Redmond's (2008) lines: a difference of Gaussians on brightness, and one on which pixels belong
// to the same object. Between the two axes they are kept in two words: the tag and object with two
// bytes for the object's Gaussians; and 16 bits for each of those of brightness.
#include "shaders/filters/filter.glsl"

PARAMETERS(abstraction) {
  float strength;
  float fade;
  float lines;
};

float sigma() { return max(0.04 * globals.pixels_per_degree, 0.6); }
int taps() { return int(3.2 * sigma() + 0.5); }
vec2 gaussians(int offset) { return exp2(vec2(falloff(sigma()), falloff(1.6 * sigma())) * float(offset * offset)); }
