// What the overlay's shaders share with the renderer, as both C++ and GLSL.
#ifndef LIMN_SHADERS_OVERLAY_INTERFACE_H
#define LIMN_SHADERS_OVERLAY_INTERFACE_H

#include "shaders/filters/interface.h"

#ifdef __cplusplus
namespace limn::render::shader {
#endif

struct CaptionConstants {
  vec2 panel_m;
  vec2 page_m;
};

#ifdef __cplusplus
}  // namespace limn::render::shader
#endif
#endif
