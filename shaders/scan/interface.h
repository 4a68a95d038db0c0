// What a scan's shaders share with the renderer, as both C++ and GLSL.
#ifndef LIMN_SHADERS_SCAN_INTERFACE_H
#define LIMN_SHADERS_SCAN_INTERFACE_H

#include "shaders/filters/interface.h"

#ifdef __cplusplus
namespace limn::render::shader {
#endif

const int kMaxPlaces = 32;

struct Place {
  mat3x4 box_rows;  // From the world, to a box from -1 to 1.
  uvec4 id;         // The low half of a surface word.
};

struct ScanGlobals {
  // To a pixel times its depth, the height left under the ceiling, and the depth.
  mat4 pixel_from_grid[2];
  mat4 home_from_world;
  ivec2 size;
  ivec2 size_before;
  float step_m;
  float pixels_per_radian;
  uint id;
  int place_count;
  Place places[kMaxPlaces];
  uint streamed;
  float least_spacing_px;  // Of the points that have been streamed so far.
  float fading_m;  // The distance at which a scan without colour is half way to its darkest.
};

// What keeps a scan from hiding the task.
struct Clearing {
  // Six planes on the scan's grid. A point on the positive side of them all is not drawn.
  mat3x4 lower_planes;
  mat3x4 upper_planes;
  // The scan hides no mesh that is nearer than this.
  float reach_m;
};

#ifdef __cplusplus
struct ScanBlock {
  ScanGlobals scan;
  alignas(16) Clearing clearing;
};
}  // namespace limn::render::shader
#endif
#endif
