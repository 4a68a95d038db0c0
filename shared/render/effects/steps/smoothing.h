#pragma once

#include "shaders/effects/steps/interface.h"
#include "shared/render/filters/chain.h"

namespace limn::render::effects {

/// The flow-aligned bilateral filter that both the simplify stage and the edges use. `use` is
/// shader::kForSimplify or kForEdges.
ImageId smooth(Chain& chain, const std::string& name, int use, Stage stage, ImageId flow,
               PresetTest wanted_by = {});

/// The filter's parameters, from either effect's message.
template <typename Message>
glm::uvec2 pack_smoothing(const Message& effect, float pixels_per_degree, float softness) {
  return pack_halves({effect.smoothing_deg() * pixels_per_degree, 100 / effect.threshold(),
                      effect.shades(), softness});
}

}  // namespace limn::render::effects
