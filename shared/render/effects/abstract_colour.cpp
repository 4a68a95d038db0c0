#include "shared/render/effects/effect.h"

namespace limn::render::effects {
namespace {

/// One run of the filter, which the levels strictly between `above` and `below` use. A level that
/// is on its way to the next takes part of each one's runs.
void add_kuwahara(Chain& chain, const std::string& name, bool large, int above, int below) {
  const auto wanted_by = [=](const v1::Preset& preset) {
    const v1::Abstraction& effect = preset.abstraction();
    const bool in_range =
        effect.level() > static_cast<float>(above) && effect.level() < static_cast<float>(below);
    return effect.strength() > 0 && (in_range || effect.automatic() > 0);
  };
  const Surfaces& surfaces = chain.surfaces();
  const ImageId rows =
      chain.add({name + " rows", "kuwahara_rows", {surfaces.colour}, nullptr, kWordPairs, {large}});
  chain.add_over(surfaces.colour, {.name = name,
                                   .shader = "kuwahara",
                                   .inputs = {rows, surfaces.words},
                                   .constants = {large, above, below},
                                   .wanted_by = wanted_by});
}

}  // namespace

void abstract_colour(Chain& chain, Earlier& /*earlier*/) {
  chain.add_packer([](const v1::Preset& preset, float /*pixels_per_degree*/, shader::Look& look) {
    const v1::Abstraction& effect = preset.abstraction();
    look.abstraction.strength = effect.strength();
    look.abstraction.fade = effect.strength() * effect.fade();
    look.abstraction.lines = effect.strength() * effect.lines();
  });
  add_kuwahara(chain, "Kuwahara 5x5", false, 1, 4);
  add_kuwahara(chain, "Kuwahara 5x5 again", false, 2, 4);
  add_kuwahara(chain, "Kuwahara 9x9", true, 3, 6);
  add_kuwahara(chain, "Kuwahara 9x9 again", true, 4, 6);
}

}  // namespace limn::render::effects
