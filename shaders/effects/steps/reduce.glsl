// The mean of the full-resolution pixels in this pass's pixel that have the tag of its middle one.
// The tag is in channel `tag_at`, and comes back there.
vec4 block_mean(sampler2DArray image, ivec2 last, int tag_at) {
  const float tag = texelFetch(image, ivec3(min(full_pixel(pixel()), last), gl_ViewIndex), 0)[tag_at];
  vec4 sum = vec4(0);
  float count = 0.0;
  // Two by two, which is all of a block at half resolution.
  REPEAT(y, 0)
    REPEAT(x, 0)
      for (int corner = 0; corner < 4; ++corner) {
        const ivec2 within = 2 * ivec2(x, y) + ivec2(corner & 1, corner >> 1);
        const vec4 texel = texelFetch(image, ivec3(min(pixel() * scale() + within, last), gl_ViewIndex), 0);
        const float same = float(all(bvec2(texel[tag_at] == tag, max(within.x, within.y) < scale())));
        sum += texel * same;
        count += same;
      }
    UNTIL(x, (scale() - 1) / 2)
  UNTIL(y, (scale() - 1) / 2)
  return sum / count;
}
