#include "shared/render/effects/effect.h"

namespace limn::render::effects {

void abstract_lines(Chain& chain, Earlier& /*earlier*/) {
  const auto wanted_by = [](const v1::Preset& preset) {
    const v1::Abstraction& effect = preset.abstraction();
    return effect.strength() > 0 && effect.fade() + effect.lines() > 0;
  };
  const Surfaces& surfaces = chain.surfaces();
  const ImageId rows = chain.add({"abstraction rows",
                                  "abstraction_rows",
                                  {surfaces.colour, surfaces.words},
                                  nullptr,
                                  kWordPairs});
  chain.add_over_picture({.name = "abstraction lines",
                          .shader = "abstraction_lines",
                          .inputs = {rows},
                          .wanted_by = wanted_by});
}

}  // namespace limn::render::effects
