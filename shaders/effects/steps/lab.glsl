// CIELAB under D65, divided by 100. A Lab word holds the tag, 10 bits of L, and 9 each of a and b.

const mat3 kXyzFromRgb = mat3(0.43395, 0.21267, 0.01776, 0.37622, 0.71516, 0.10947, 0.18983, 0.07217, 0.87277);

vec3 to_lab(vec3 colour) {
  const vec3 xyz = kXyzFromRgb * to_linear(colour);
  const vec3 f = mix(pow(xyz, vec3(1.0 / 3.0)), xyz * 7.787 + 16.0 / 116.0, lessThan(xyz, vec3(0.008856)));
  return vec3(1.16 * f.y - 0.16, 5.0 * (f.x - f.y), 2.0 * (f.y - f.z));
}

vec3 from_lab(vec3 lab) {
  const vec3 f = (lab.x + 0.16) / 1.16 + vec3(lab.y / 5.0, 0, -lab.z / 2.0);
  const vec3 xyz = mix(f * f * f, (f - 16.0 / 116.0) / 7.787, lessThan(f, vec3(0.206893)));
  return to_display(clamp(inverse(kXyzFromRgb) * xyz, 0.0, 1.0));
}

const vec3 kLabUnit = vec3(1.0 / 1023.0, 1.0 / 230.0, 1.0 / 230.0);
const vec3 kLabZero = vec3(0, 256, 256);

uint lab_word(uint tag, vec3 lab) {
  const uvec3 codes = uvec3(ivec3(clamp(lab / kLabUnit + kLabZero + 0.5, vec3(0), vec3(1023, 511, 511))));
  return tag | codes.x << 4 | codes.y << 14 | codes.z << 23;
}

ivec3 lab_codes(uint word) { return ivec3(uvec3(word) >> uvec3(4, 14, 23)) & ivec3(1023, 511, 511); }
vec3 lab_of(uint word) {
  return (vec3(lab_codes(word)) - kLabZero) * kLabUnit;
}
