#version 460
// Reads the rows' Gaussians, and finishes them down the column. Blends into the picture the paling
// and the lines of the object's level (Redmond 2008, Table 1).
#include "shaders/effects/abstraction.glsl"

INPUT(0, usampler2DArray, rows);
layout(location = 0) out vec4 out_colour;

void main() {
  const uint here = INSIDE(rows, pixel()).x;
  vec2 brightness = vec2(0), on_layer = vec2(0), on_object = vec2(0), total = vec2(0);
  for (int dy = -taps(); dy <= taps(); ++dy) {
    const uvec2 row = AT(rows, pixel() + ivec2(0, dy)).xy;
    const vec2 weights = gaussians(dy) * float(tag_of(row.x) == tag_of(here));
    brightness += weights * unpackUnorm2x16(row.y);
    on_layer += weights;
    on_object += weights * unpackUnorm4x8(row.x).zw * float(object_of(row.x) == object_of(here));
    total += gaussians(dy);
  }
  brightness /= on_layer;
  on_object /= total;
  const float line = max(smoothstep(0.008, 0.03, brightness.y - brightness.x), smoothstep(0.03, 0.14, on_object.x - on_object.y));

  const float steps = objects[object_of(here)].abstraction_level - 1.0;
  const float added = 0.06 * (steps + min(steps, 1.0)) * globals.looks[tag_of(here)].abstraction.fade;
  const float transparency = 0.08 * steps - 0.02 * saturate(steps - 3.0);
  const float opacity = line * (1.0 - transparency) * globals.looks[tag_of(here)].abstraction.lines;
  out_colour = vec4(vec3(added * (1.0 - opacity)), opacity);
}
