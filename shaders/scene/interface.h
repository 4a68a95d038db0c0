// What the meshes' shaders share with the renderer, as both C++ and GLSL.
#ifndef LIMN_SHADERS_SCENE_INTERFACE_H
#define LIMN_SHADERS_SCENE_INTERFACE_H

#include "shaders/filters/interface.h"

#ifdef __cplusplus
namespace limn::render::shader {
#endif

// Which textures a material has.
const int kNoMaps = 0;
const int kColourMap = 1;
const int kAllMaps = 2;

struct MaterialConstants {
  vec3 emissive;
  float occlusion_strength;
  float metallic;
  float roughness;
  float alpha_cutoff;
  uint unlit;
};

#ifdef __cplusplus
}  // namespace limn::render::shader
#endif
#endif
