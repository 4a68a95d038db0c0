// What the steps of several effects share with the renderer, as both C++ and GLSL.
#ifndef LIMN_SHADERS_EFFECTS_STEPS_INTERFACE_H
#define LIMN_SHADERS_EFFECTS_STEPS_INTERFACE_H

#include "shaders/filters/interface.h"

#ifdef __cplusplus
namespace limn::render::shader {
#endif

// The lines that grow from silhouettes.
const int kSoftLine = 0;
const int kCrispLine = 1;
const int kStroke = 2;
const int kHalo = 3;

// The picture is smoothed twice, each time with parameters of its own.
const int kForSimplify = 0;
const int kForEdges = 1;

#ifdef __cplusplus
}  // namespace limn::render::shader
#endif
#endif
