// Both modes measure from the head, not from an eye, so the eyes agree (Quintana et al. 2024).

// `mode` is strength, start, 1 / ramp and steps. Steps have a short slope, not a jagged border.
float drained(float measure, vec4 mode) {
  return mode.x * stepped(saturate((measure - mode.y) * mode.z), mode.w, 12.0);
}

vec3 desaturated(vec3 colour, vec3 in_head, uint tag) {
  const float angle = atan(length(in_head.xy), -in_head.z);
  const float kept = (1.0 - drained(angle, globals.looks[tag].radial)) *
                     (1.0 - drained(length(in_head), globals.looks[tag].distant));
  return mix(colour, vec3(luma(colour)), 1.0 - kept);
}
