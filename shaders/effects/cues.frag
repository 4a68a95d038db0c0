#version 460
// Reads surface words. Blends over the picture the dimming, the side gradient and the highlight's
// tint. Angles are from the head, so both eyes agree.
#include "shaders/filters/filter.glsl"
#include "shaders/effects/highlight.glsl"

PARAMETERS(cues) {
  float dim;
  uint gradient;
  vec2 gradient_ramp;  // Where it starts, and 1 / length, in radians.
};

INPUT(0, usampler2DArray, surfaces);
layout(location = 0) out vec4 out_veil;

void main() {
  const uint surface = INSIDE(surfaces, pixel()).x;
  const uint tag = tag_of(surface);
  const vec2 ramp = globals.looks[tag].cues.gradient_ramp;
  out_veil = vec4(0, 0, 0, globals.looks[tag].cues.dim);
  out_veil = over(paint(globals.looks[tag].cues.gradient, smoothstep(0.0, 1.0, (bearing_of(surface) - ramp.x) * ramp.y)), out_veil);
  out_veil = over(paint(globals.looks[tag].highlight.colour, globals.looks[tag].highlight.tint * marked(surface)), out_veil);
}
