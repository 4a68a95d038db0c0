// What a scan's shaders share. A sample is what is displayed of a point, or of some that lie close:
// colour and spacing as in scan.proto, and then depth in metres, whose lowest 8 bits give way to
// the logarithm of the area that it stands for, in pixels.
#include "shaders/scan/interface.h"

layout(set = 2, binding = 0) uniform ScanBlock { ScanGlobals scan; Clearing clearing; };

const float kEmptyM = 1e9;
const uvec2 kNoSample = uvec2(0, 0x4E6E6B00);  // At that depth, with the least area.
// A stray point must not hide half of a room.
const float kWidestSpacingM = 0.08;

struct Sample {
  vec4 colour;  // Its alpha is the spacing.
  float depth_m;
  float area;
};

Sample sample_of(uvec2 words) {
  const float area = exp2(float(int(words.y & 255u)) / 16.0);
  return Sample(colour_of(words.x), uintBitsToFloat(words.y & ~255u), words.y == kNoSample.y ? 0.0 : area);
}

uint depth_and_area(float depth_m, float area) {
  return floatBitsToUint(depth_m) & ~255u | uint(int(clamp(log2(area) * 16.0 + 0.5, 0.0, 255.0)));
}

uvec2 words_of(Sample found) {
  return found.area > 0.0 ? uvec2(word_of(found.colour), depth_and_area(found.depth_m, found.area)) : kNoSample;
}

float spacing_px(float spacing, float depth_m) {
  const float spacing_m = min(exp2(spacing * (255.0 / 8.0)) * scan.step_m, kWidestSpacingM);
  return max(spacing_m * scan.pixels_per_radian / depth_m, scan.least_spacing_px);
}

// How much of a cell a surface must cover to be taken for whole there. Up to a few times its points'
// spacing, that is a little under the half that it covers at a straight edge. Wider gaps are rare, and
// closed only if they are surrounded; so are the single pixels that a dense surface loses as the head
// moves. Beyond that, a gap is a window, or the slats of a chair.
const float kCovers = 0.36;
const float kSurrounds = 0.6;
const float kTooWide = 2.0;
float needed_cover(Sample points, float cell) {
  const float spacing = spacing_px(points.colour.a, points.depth_m);
  return cell <= 4.0 * spacing ? kCovers : cell <= max(8.0 * spacing, 4.0) ? kSurrounds : kTooWide;
}

// The depth up to which a surface that begins at `depth_m` may reach, over so many pixels.
float far_side(float depth_m, float pixels) {
  return depth_m * (1.004 + 1.5 * pixels / scan.pixels_per_radian);
}

// Four samples, side by side.
struct Four {
  mat4 colours;
  vec4 depths_m;
  vec4 areas;
};

Four four_of(uvec2 a, uvec2 b, uvec2 c, uvec2 d) {
  const Sample each[4] = {sample_of(a), sample_of(b), sample_of(c), sample_of(d)};
  return Four(mat4(each[0].colour, each[1].colour, each[2].colour, each[3].colour),
              vec4(each[0].depth_m, each[1].depth_m, each[2].depth_m, each[3].depth_m),
              vec4(each[0].area, each[1].area, each[2].area, each[3].area));
}

// The areas of those that are on the nearest surface.
vec4 front_of(vec4 depths_m, vec4 areas, float pixels) {
  const vec4 depths = mix(vec4(kEmptyM), depths_m, greaterThan(areas, vec4(0)));
  return areas * step(depths, vec4(far_side(min(min(depths.x, depths.y), min(depths.z, depths.w)), pixels)));
}

Sample mean_of(Four four, vec4 areas) {
  const vec4 weights = areas * (1.0 / max(sum(areas), 1e-9));
  return Sample(four.colours * weights, dot(four.depths_m, weights), sum(areas));
}

// Fills a hole, or covers a point that shows through the gaps of a nearer surface, from the level
// whose cells are `cell` pixels wide.
Sample filled(Sample own, Four parents, vec4 weights, float cell) {
  const vec4 cover = min(parents.areas / (cell * cell), 1.25) * weights;
  const vec4 front_cover = front_of(parents.depths_m, cover, 1.5 * cell);
  const bool front_covers = any(bvec2(sum(front_cover) >= kCovers, front_cover == cover));
  Sample found = mean_of(parents, front_covers ? front_cover : cover - front_cover);

  const float needed = needed_cover(found, cell);
  const bool is_enclosed = all(bvec2(cell <= 8.0, sum(sign(cover)) == 4.0));
  const bool fills = any(bvec2(sum(cover) >= needed, is_enclosed));
  const bool hides = all(bvec2(found.area >= needed, own.depth_m > far_side(found.depth_m, cell)));
  const bool replaces = own.area == 0.0 ? fills : hides;
  const bool is_alike = all(bvec2(own.area > 0.0, abs(own.depth_m - found.depth_m) < far_side(own.depth_m, cell) - own.depth_m));
  const float area = (own.area == 0.0 ? sum(cover) : found.area) * cell * cell / 4.0;
  return Sample(replaces ? found.colour : own.colour, replaces ? found.depth_m : own.depth_m,
                replaces ? area : max(own.area, is_alike ? area : 0.0));
}
