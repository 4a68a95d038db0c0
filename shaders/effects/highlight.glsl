// What the highlight's tint and its halo share.

PARAMETERS(highlight) {
  uint colour;
  float tint;
  float pulse;
};

// How strongly a highlight marks the object at this moment.
float marked(uint surface) {
  return objects[object_of(surface)].emphasis * (1.0 - globals.looks[tag_of(surface)].highlight.pulse * globals.pulse_trough);
}
