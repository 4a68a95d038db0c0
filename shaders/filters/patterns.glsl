// Patterns are drawn on surfaces, so both eyes see the same mark in the same place. To keep about
// the same angular size at any distance, each fades between two octaves, chosen by the distance
// from the head.

PARAMETERS(patterns) {
  uint is_on;
  uint paper;
  float paper_grain;
  uint chalkboard;
  float chalk_dust;
  uint hatching;
  vec2 hatching_shape;  // Spacing in radians, and weight.
  vec4 picture;         // Strength, index, tiles in a metre across and down.
  uint halftone;
  vec2 halftone_shape;
};

struct Canvas {
  vec2 at;          // In metres, on the side of the object's box that the surface faces.
  vec2 per_pixel;   // How much `at` changes over a pixel.
  float distance_m;
};

Canvas canvas_at(vec3 position, vec3 normal, float distance_m) {
  const vec3 facing = abs(normal);
  const bool level = facing.y >= max(facing.x, facing.z);
  const bool sideways = facing.x > facing.z;
  const vec3 change = fwidth(position);
  return Canvas(level ? position.xz : vec2(sideways ? position.z : position.x, -position.y),
                level ? change.xz : sideways ? change.zy : change.xy, distance_m);
}

struct Octave {
  float period_m;
  float coarser;  // How far toward twice that period.
  float blur;     // The width of a pixel, in periods.
};

Octave octave(Canvas canvas, float angle) {
  const float level = log2(max(canvas.distance_m * angle, 1e-5));
  const float period = exp2(floor(level));
  return Octave(period, fract(level), max(0.6 * length(canvas.per_pixel) / period, 1e-3));
}

float hash(ivec2 cell) {
  uint bits = uint(cell.x) * 0x9E3779B1u ^ uint(cell.y) * 0x85EBCA77u;
  bits = (bits ^ bits >> 15) * 0x2C1B3C6Du;
  return float(int(bits >> 16)) / 65535.0;
}

// From -0.5 to 0.5.
float value_noise(vec2 at) {
  const ivec2 cell = ivec2(floor(at));
  const vec2 part = smoothstep(0.0, 1.0, fract(at));
  return mix(mix(hash(cell), hash(cell + ivec2(1, 0)), part.x),
             mix(hash(cell + ivec2(0, 1)), hash(cell + 1), part.x), part.y) - 0.5;
}

// Fades out where it is too fine for the pixels, and would shimmer.
float noise(Canvas canvas, float angle, vec2 stretch) {
  const Octave size = octave(canvas, angle);
  const vec2 at = mat2(0.8, 0.6, -0.6, 0.8) * canvas.at / size.period_m * stretch;
  return mix(value_noise(at) * saturate(1.5 - size.blur * 1.5),
             value_noise(at / 2.0) * saturate(1.5 - size.blur * 0.75), size.coarser);
}

// The share of a pixel that lines at whole numbers cover.
float stripes(float at, float width, float blur) {
  const vec2 ends = at + width / 2.0 + vec2(-0.5, 0.5) * blur;
  const vec2 covered = floor(ends) * width + min(fract(ends), width);
  return mix((covered.y - covered.x) / blur, width, smoothstep(0.35, 0.8, blur));
}

// Toward the next octave, every second line thins away while the others thicken.
float hatch(vec2 at, vec2 across, float share, Octave size) {
  const float line = dot(at, across) / size.period_m / 2.0;
  return stripes(line, share * (1.0 + size.coarser) / 2.0, size.blur / 2.0) +
         stripes(line + 0.5, share * (1.0 - size.coarser) / 2.0, size.blur / 2.0);
}

float hatching(Canvas canvas, float tone, vec2 shape) {
  const Octave size = octave(canvas, shape.x);
  const vec3 shares = clamp(((1.0 - tone) * shape.y - vec3(0.2, 0.45, 0.65)) * 0.9, 0.0, 0.3);
  return 1.0 - (1.0 - hatch(canvas.at, vec2(0.707, 0.707), shares.x, size)) *
                   (1.0 - hatch(canvas.at, vec2(0.819, -0.574), shares.y, size)) *
                   (1.0 - hatch(canvas.at, vec2(0.174, 0.985), shares.z, size));
}

float disc(float distance_to_centre, float area, float blur) {
  const float radius = sqrt(area / 3.14159);
  return saturate((radius - distance_to_centre) / blur + 0.5) * saturate(2.0 * radius / blur);
}

// Toward the next octave, three dots of four shrink away while the fourth takes their ink.
float halftone(Canvas canvas, float tone, vec2 shape) {
  const Octave size = octave(canvas, shape.x);
  const vec2 at = mat2(0.707, 0.707, -0.707, 0.707) * canvas.at / size.period_m;
  const float ink = clamp((0.85 - tone) * shape.y, 0.0, 0.75);
  const float change = smoothstep(0.4, 0.6, size.coarser);
  const float dots = max(disc(length(at - round(at)), ink * (1.0 - change), size.blur),
                         disc(length(at - 2.0 * round(at / 2.0)), ink * (1.0 + 3.0 * change), size.blur));
  return mix(dots, ink, smoothstep(0.3, 0.7, size.blur / (1.0 + change)));
}

// All of a layer's patterns, premultiplied, to be laid over its colours.
vec4 patterns(Canvas canvas, float tone, uint tag, sampler2DArray pictures) {
#define LOOK globals.looks[tag]
  const float grain = noise(canvas, radians(0.3), vec2(1));
  const float smear = noise(canvas, radians(5.0), vec2(0.4, 1));

  vec4 result = paint(LOOK.patterns.paper, 1.0);
  result = over(vec4(0.3, 0.25, 0.2, 1) * LOOK.patterns.paper_grain * 0.3 * (0.5 + grain * 0.85 + smear * 0.15), result);

  vec4 board = paint(LOOK.patterns.chalkboard, 1.0);
  board.rgb += board.a * LOOK.patterns.chalk_dust * 0.2 * saturate((0.3 + smear) * (1.0 + 0.8 * grain));
  result = over(min(board, 1.0), result);

  const vec4 picture = texture(pictures, vec3(canvas.at * LOOK.patterns.picture.zw, LOOK.patterns.picture.y));
  result = over(vec4(to_display(picture.rgb), 1) * picture.a * LOOK.patterns.picture.x, result);

  result = over(paint(LOOK.patterns.hatching, hatching(canvas, tone, LOOK.patterns.hatching_shape) * (0.85 + 0.3 * grain)), result);
  return over(paint(LOOK.patterns.halftone, halftone(canvas, tone, LOOK.patterns.halftone_shape)), result);
#undef LOOK
}
