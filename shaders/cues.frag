#version 460
// Reads surface words. Blends over the picture the dimming, the side gradient and the highlight's
// tint; or, after the lines, the field mask. Angles are from the head, so both eyes agree.
#include "filter.glsl"
#include "highlight.glsl"

layout(constant_id = 0) const bool kMask = false;

INPUT(0, usampler2DArray, surfaces);
layout(location = 0) out vec4 out_veil;

void main() {
  const uint surface = INSIDE(surfaces, pixel()).x;
  const uint tag = tag_of(surface);
  const vec3 in_head = position_in_head(surface);
  const float bearing = atan(in_head.x, -in_head.z);

  if (kMask) {
    const vec2 past = (bearing - globals.looks[tag].mask_sector) / max(globals.looks[tag].mask_feather, 1e-3);
    const vec2 sides = smoothstep(-0.5, 0.5, past);
    out_veil = paint(globals.looks[tag].mask, max(sides.x - sides.y, 0.0));
  } else {
    const vec2 ramp = globals.looks[tag].gradient_ramp;
    out_veil = vec4(0, 0, 0, globals.looks[tag].dim);
    out_veil = over(paint(globals.looks[tag].gradient, smoothstep(0.0, 1.0, (bearing - ramp.x) * ramp.y)), out_veil);
    out_veil = over(paint(globals.looks[tag].highlight, globals.looks[tag].tint * marked(surface)), out_veil);
  }
}
