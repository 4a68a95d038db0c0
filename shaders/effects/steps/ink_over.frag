#version 460
// Reads ink at any resolution, and surface words. Blends the ink over the picture.
#include "shaders/filters/filter.glsl"
#include "shaders/effects/steps/ink.glsl"

INPUT(0, usampler2DArray, ink);
INPUT(1, usampler2DArray, surfaces);
layout(location = 0) out vec4 out_ink;

void main() { out_ink = ink_of(FOOTPRINT(ink, tag_of(INSIDE(surfaces, pixel()).x))); }
