// What the shaders of a push-pull pyramid read: a level, and when pulling, the next coarser one.
#include "shaders/filters/filter.glsl"

INPUT(0, usampler2DArray, fine);
INPUT(1, usampler2DArray, coarse);

ivec2 corner(int index) { return ivec2(index & 1, index >> 1); }

uvec2 child(int index) { return AT(fine, pixel() * 2 + corner(index)).xy; }

uvec2 own() { return INSIDE(fine, pixel()).xy; }
// The first is the one that holds this pixel.
uvec2 parent(int index) { return AT(coarse, (pixel() >> 1) + corner(index) * ((pixel() & 1) * 2 - 1)).xy; }
vec4 parent_weights() { return vec4(9, 3, 3, 1) / 16.0; }
