// Points, and the keys by which they compete for pixels. A key is a depth and then where the point
// is to be found: among those streamed, or in a pixel of the frame before.
layout(set = 2, binding = 2) readonly buffer StreamBlock { uint streamed[]; };

const uint kIsStreamed = 1u << 31;
uint pixel_address(ivec3 at) { return uint(at.x | at.y << 14 | at.z << 28); }
ivec3 addressed_pixel(uint address) { return ivec3(address, address >> 14, address >> 28) & ivec3(16383, 16383, 1); }

int key_index(ivec2 pixel, int view) { return (view * scan.size.y + pixel.y) * scan.size.x + pixel.x; }
