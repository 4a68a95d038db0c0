// The Kuwahara filter in two steps: sums along rows, and then sums of those down columns.
// A row's sums are two words: the tag, 4 bits of count, and 11 each of red and green; and 11 bits
// of blue, and 21 of the squares of all three.
#include "shaders/filters/filter.glsl"

// A Kuwahara quadrant's row must fit its sums into 64 bits.
const int kMaxKuwaharaRadius = 7;

layout(constant_id = 0) const bool kLarge = false;

// 5x5 and 9x9 at 20 pixels a degree.
int radius() {
  const int small = max(int(0.1 * globals.pixels_per_degree + 0.5), 1);
  const int large = max(int(0.2 * globals.pixels_per_degree + 0.5), small + 1);
  return min(kLarge ? large : small, kMaxKuwaharaRadius);
}
