// An ink word holds the tag of the surface that the ink lies on, 8 bits of opacity, and 7, 7 and
// 6 of colour.

uint ink_word(uint tag, vec3 colour, float opacity) {
  return tag | field(opacity, 4, 8) | field(colour.r, 12, 7) | field(colour.g, 19, 7) |
         field(colour.b, 26, 6);
}

// Premultiplied. Where no ink was worked out, the word is kNothing, whose tag is that of the sky.
vec4 ink_of(Footprint near) {
  const vec4 opacity = fields(near.words, 4, 8) * mix(near.weights, vec4(0), equal(near.words, uvec4(kNothing)));
  return opacity * mat4(fields(near.words, 12, 7), fields(near.words, 19, 7),
                        fields(near.words, 26, 6), vec4(1));
}
