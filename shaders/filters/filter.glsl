// What every full-screen filter has: its pixel, and inputs that are read by name.
#include "shaders/filters/common.glsl"

layout(push_constant) uniform FilterBlock { FilterConstants pass; };

// In the head's space: the eye, and what this pixel sees at a depth of one metre from there.
layout(location = 0) flat in vec3 eye_in_head;
layout(location = 1) in vec3 ray_in_head;

#define INPUT(slot, type, name) \
  layout(set = 1, binding = slot) uniform type name##_image; \
  const int name##_slot = slot

#define LAST(name) pass.inputs[name##_slot].xy
#define SCALE(name) pass.inputs[name##_slot].z
#define INSIDE(name, at) texelFetch(name##_image, ivec3(at, gl_ViewIndex), 0)
// Past the border, the nearest pixel is repeated.
#define AT(name, at) INSIDE(name, clamp(at, ivec2(0), LAST(name)))

// A loop over first..last that tests at its end, and so runs at least once. Mesa's software driver
// runs the body of an ordinary loop once more than it should, with every write masked.
#define REPEAT(i, first) { int i = first; do {
#define UNTIL(i, last) } while (++i <= (last)); }

// The same over 1..last, in unrolled groups, so that reads overlap. It may overshoot: what it adds
// up must be weighted by `i <= last`.
#define REPEAT_IN_GROUPS(i, size) { int done = 0; do { for (int k = 1; k <= size; ++k) { const int i = done + k;
#define UNTIL_GROUP(size, last) } done += size; } while (done < (last)); }

ivec2 pixel() { return ivec2(gl_FragCoord.xy); }
int scale() { return pass.target.z; }
int reach() { return pass.target.w; }

// The full-resolution pixel that stands for one of this pass's, and gives it its tag.
ivec2 full_pixel(ivec2 at) { return at * scale() + scale() / 2; }

vec3 position_in_head(uint surface) { return eye_in_head + ray_in_head * depth_m(surface); }

// In radians, to the right of where the head faces.
float bearing_of(uint surface) {
  const vec3 in_head = position_in_head(surface);
  return atan(in_head.x, -in_head.z);
}

// The four words of a reduced stage around this pixel, and their bilinear weights. A word with
// another tag gets no weight, so nothing crosses a layer's border. All weights may be 0.
struct Footprint {
  uvec4 words;
  vec4 weights;
};

Footprint footprint(usampler2DArray image, ivec4 layout_of_image, uint tag) {
  const vec2 at = clamp(gl_FragCoord.xy / float(layout_of_image.z) - 0.5, vec2(0), vec2(layout_of_image.xy) - 0.001);
  const vec2 part = fract(at);
  const uvec4 words = textureGather(image, vec3((floor(at) + 1.0) / vec2(textureSize(image, 0)), gl_ViewIndex));
  const vec4 weights = mix(vec4(0), vec4(1 - part.x, part.x, part.x, 1 - part.x) * vec4(part.y, part.y, 1 - part.y, 1 - part.y),
                           equal(words & 15u, uvec4(tag)));
  return Footprint(words, weights * (1.0 / max(dot(weights, vec4(1)), 1e-6)));
}
#define FOOTPRINT(name, tag) footprint(name##_image, pass.inputs[name##_slot], tag)

float field_of(uint word, int shift, int bits) {
  const int most = (1 << bits) - 1;
  return float(int(word >> shift) & most) * (1.0 / float(most));
}

// As an exponent, it makes a weight nothing.
const float kNever = -100.0;

// The exponent, for exp2, of a Gaussian at a distance of 1.
float falloff(float sigma) { return -0.72134752 / (sigma * sigma); }

// A field of each word, from 0 to 1.
vec4 fields(uvec4 words, int shift, int bits) {
  const int most = (1 << bits) - 1;
  return vec4(ivec4(words >> shift) & most) * (1.0 / float(most));
}

uint field(float value, int shift, int bits) {
  return uint(int(saturate(value) * float((1 << bits) - 1) + 0.5)) << shift;
}
