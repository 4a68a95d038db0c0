#include "shared/render/effects/order.h"

#include "shared/render/effects/effect.h"

namespace limn::render::effects {

/// After Quintana et al. (2024, Fig. 2), with each stage run once for all layers.
constexpr std::array kOrder{
    // From the surfaces:
    flow,             // the direction of edges, before any look has touched the colours
    abstract_colour,  // Kuwahara's filter
    patterns,         // paper, chalk, hatching and halftone
    simplify,         // smoothing along the flow, into a few shades
    shadows,          // cast shadows, by themselves

    compose,  // All of those into one picture, with contrast, desaturation and fill.

    // Over the picture:
    abstract_lines,  // paling, and Redmond's lines
    cues,            // dimming, the side gradient, and the highlight with its halo
    edges,           // contours and inner lines
    strokes,         // loose pencil lines
    field_mask,      // a hidden sector
};

Chain make_chain(const PassContext& context, const Settings& settings, Behind behind) {
  Chain chain(settings.eye, settings.views, settings.resolutions, behind);
  Earlier earlier;
  for (Effect* effect : kOrder) effect(chain, earlier);
  chain.build(context, settings.format, settings.antialias);
  return chain;
}

}  // namespace limn::render::effects
