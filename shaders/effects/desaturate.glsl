// Both modes measure from the head, not from an eye, so the eyes agree (Quintana et al. 2024).

PARAMETERS(desaturation) {
  uvec2 radial;   // In half precision: strength, start and 1 / ramp in radians, steps.
  uvec2 distant;  // The same in metres.
};

// `mode` is strength, start, 1 / ramp and steps. Steps have a short slope, not a jagged border.
float drained(float measure, vec4 mode) {
  return mode.x * stepped(saturate((measure - mode.y) * mode.z), mode.w, 12.0);
}

// For angles up to 90 degrees, to 0.0001 radians (Abramowitz and Stegun 1964, 4.4.45).
float arccosine(float x) {
  return sqrt(max(1.0 - x, 0.0)) * (1.5707288 + x * (-0.2121144 + x * (0.0742610 - 0.0187293 * x)));
}

vec3 desaturated(vec3 colour, vec3 in_head, uint tag) {
  const float distance_m = length(in_head);
  const float angle = arccosine(-in_head.z / distance_m);
  const float kept = (1.0 - drained(angle, halves(globals.looks[tag].desaturation.radial))) *
                     (1.0 - drained(distance_m, halves(globals.looks[tag].desaturation.distant)));
  return mix(colour, vec3(luma(colour)), 1.0 - kept);
}
