// Brings the smoothed colours back to full resolution. The shader has an input called `simplified`.

PARAMETERS(simplify) {
  uvec2 smoothing;  // In half precision: sigma, 1 / threshold, shades, softness.
  float strength;
};

vec3 simplify(vec3 colour, uint tag) {
  const Footprint near = FOOTPRINT(simplified, tag);
  const vec4 mean = near.weights * mat4(fields(near.words, 4, 9), fields(near.words, 13, 9), fields(near.words, 22, 9), vec4(1));
  return colour + (mean.rgb - colour * mean.a) * globals.looks[tag].simplify.strength;
}
