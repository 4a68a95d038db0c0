// A detail word holds the tag, 14 bits of the difference of Gaussians in units of L, and 7 each of
// the direction along the flow, so that following the flow takes one read a step.

uint detail_word(uint tag, float difference, vec2 along) {
  const uvec2 direction = uvec2(ivec2(round(along * 63.0)) + 64);
  return tag | field(difference / 64.0 + 0.5, 4, 14) | direction.x << 18 | direction.y << 25;
}
float difference_of(uint word) { return (field_of(word, 4, 14) - 0.5) * 64.0; }
vec2 direction_of(uint word) { return vec2(ivec2(word >> 18 & 127u, word >> 25) - 64) / 63.0; }

// Smooths the difference along the flow's streamline. Where it is negative, there is a line.
float detail_line(usampler2DArray details, uint tag, float sigma) {
  const uint centre = texelFetch(details, ivec3(pixel(), gl_ViewIndex), 0).x;
  vec2 sum = vec2(difference_of(centre), 1);
  vec2 heading[2] = {direction_of(centre), -direction_of(centre)};
  vec2 at[2] = {gl_FragCoord.xy, gl_FragCoord.xy};
  for (int i = 1; i <= int(2.0 * sigma + 0.5); ++i) {
    const float weight = exp2(falloff(sigma) * float(i * i));
    for (int side = 0; side < 2; ++side) {
      at[side] += heading[side];
      const uint word = texelFetch(details, ivec3(clamp(ivec2(at[side]), ivec2(0), pass.target.xy), gl_ViewIndex), 0).x;
      if (tag_of(word) != tag) continue;
      sum += vec2(difference_of(word), 1) * weight;
      const vec2 next = direction_of(word);
      heading[side] = dot(next, heading[side]) < 0.0 ? -next : next;
    }
  }
  return smoothstep(0.0, 1.0, -sum.x / sum.y);
}
