// The mean of the full-resolution pixels in this pass's pixel that have the tag of its middle one.
// The tag is in channel `tag_at`, and comes back there.
vec4 block_mean(sampler2DArray image, ivec2 last, int tag_at) {
  const float tag = texelFetch(image, ivec3(min(full_pixel(pixel()), last), gl_ViewIndex), 0)[tag_at];
  vec4 sum = vec4(0);
  float count = 0.0;
  for (int y = 0; y < scale(); ++y) {
    for (int x = 0; x < scale(); ++x) {
      const vec4 texel = texelFetch(image, ivec3(min(pixel() * scale() + ivec2(x, y), last), gl_ViewIndex), 0);
      const float same = float(texel[tag_at] == tag);
      sum += texel * same;
      count += same;
    }
  }
  return sum / count;
}
