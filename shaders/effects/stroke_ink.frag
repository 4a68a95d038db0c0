#version 460
// Reads spread seeds and surface words. Writes the ink of three strokes that wander about the
// nearest silhouette. Where each wanders, swells and lifts is a function of the place on the
// object's surface, so strokes hold still, move with their object, and match in both eyes.
#include "shaders/effects/steps/lines.glsl"
#include "shaders/effects/steps/ink.glsl"

PARAMETERS(strokes) {
  uint colour;
  float width;
  float wander;
};

INPUT(0, usampler2DArray, spread);
INPUT(1, usampler2DArray, surfaces);
layout(location = 0) out uint out_ink;

const float kWavelength = radians(9.0);

vec3 on_object(uint surface, vec3 in_head) {
  const vec4 turn = objects[object_of(surface)].orientation;
  const vec3 offset = (globals.world_from_head * vec4(in_head, 1)).xyz - objects[object_of(surface)].position.xyz;
  return offset + 2.0 * cross(turn.xyz, cross(turn.xyz, offset) - turn.w * offset);
}

// A smooth, irregular wave from -1 to 1 for each stroke.
vec3 waves(vec3 at) {
  const mat3 directions = mat3(0.9, 0.5, -0.4, -0.6, 0.7, 0.7, 0.5, -0.9, 0.6);
  return sin(at * directions + 1.3 * sin(directions * at * 0.63 + vec3(1, 3, 5)));
}

// Of about the same angular wavelength at any distance, by fading between two octaves.
vec3 steady_waves(vec3 at, float distance_m) {
  const float level = log2(distance_m * kWavelength);
  const vec3 phase = at * 6.2832 * exp2(-floor(level));
  const float coarser = smoothstep(0.0, 1.0, fract(level));
  return mix(waves(phase), waves(phase / 2.0), coarser);
}

void main() {
  const uint surface = INSIDE(surfaces, pixel()).x;
  const Nearest nearest = nearest_seed(spread_image, surface);
  const uint seed = AT(surfaces, pixel() + nearest.offset).x;
  const uint owner = tag_of(nearest.seed);

  const vec2 offset = vec2(nearest.offset);
  const vec3 ray = ray_in_head + dFdx(ray_in_head) * offset.x + dFdy(ray_in_head) * offset.y;
  const vec3 in_head = eye_in_head + ray * depth_m(seed);
  const vec3 at = on_object(seed, in_head);
  const float distance_m = length(in_head);

  const bool outside = object_of(surface) != object_of(seed) || depth_code(surface) > depth_code(seed) + 2 * kTouching;
  const float from_silhouette = (outside ? length(offset) : -length(offset)) - 0.5;
  const vec3 wander = steady_waves(at, distance_m) * globals.looks[owner].strokes.wander * vec3(0.4, 1, 1);
  const vec3 pressure = smoothstep(vec3(-1.3, -0.5, -0.3), vec3(0.5), steady_waves(at.yzx + 7.0, distance_m));
  const vec3 width = globals.looks[owner].strokes.width * clamp(sqrt(2.0 / distance_m), 0.6, 2.0) * pressure * vec3(1, 0.7, 0.5);
  const vec3 cover = clamp((max(width, 1.0) + 1.4) / 2.0 - abs(from_silhouette - wander), 0.0, 1.4) / 1.4 * min(width, 1.0) * vec3(1, 0.8, 0.65);

  const vec4 pencil = colour_of(globals.looks[owner].strokes.colour);
  const float opacity = 1.0 - (1.0 - cover.x) * (1.0 - cover.y) * (1.0 - cover.z);
  out_ink = ink_word(tag_of(surface), pencil.rgb, opacity * pencil.a * saturate(nearest.inside));
}
