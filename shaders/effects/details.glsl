// A detail word holds the tag, 14 bits of the difference of Gaussians in units of L, and 7 each of
// the direction along the flow, so that following the flow takes one read a step.

uint detail_word(uint tag, float difference, vec2 along) {
  const uvec2 direction = uvec2(ivec2(round(along * 63.0)) + 64);
  return tag | field(difference / 64.0 + 0.5, 4, 14) | direction.x << 18 | direction.y << 25;
}
float difference_of(uint word) { return (field_of(word, 4, 14) - 0.5) * 64.0; }
vec2 direction_of(uint word) { return vec2(ivec2(word >> 18 & 127u, word >> 25) - 64) * (1.0 / 63.0); }

struct Walker {
  vec2 at;
  vec2 heading;
};

// Takes one step along the flow. Returns the difference there, and 1; or 0 on another layer.
vec2 walk(inout Walker walker, usampler2DArray details, uint tag) {
  walker.at += walker.heading;
  const uint word = texelFetch(details, ivec3(clamp(ivec2(walker.at), ivec2(0), pass.target.xy), gl_ViewIndex), 0).x;
  const vec2 next = direction_of(word);
  const bool same = tag_of(word) == tag;
  walker.heading = same ? (dot(next, walker.heading) < 0.0 ? -next : next) : walker.heading;
  return same ? vec2(difference_of(word), 1) : vec2(0);
}

// Smooths the difference along the flow's streamline. Where it is negative, there is a line.
float detail_line(usampler2DArray details, uint tag, float sigma) {
  const uint centre = texelFetch(details, ivec3(pixel(), gl_ViewIndex), 0).x;
  const float by_distance = falloff(sigma);
  const int steps = int(2.0 * sigma + 0.5);
  Walker ahead = Walker(gl_FragCoord.xy, direction_of(centre));
  Walker behind = Walker(gl_FragCoord.xy, -direction_of(centre));
  vec2 sum = vec2(difference_of(centre), 1);
  REPEAT_IN_GROUPS(i, 3)
    sum += (walk(ahead, details, tag) + walk(behind, details, tag)) *
           exp2(i <= steps ? by_distance * float(i * i) : kNever);
  UNTIL_GROUP(3, steps)
  return smoothstep(0.0, 1.0, -sum.x / sum.y);
}
