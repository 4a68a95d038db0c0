#include <glm/trigonometric.hpp>

#include "shared/render/effects/effect.h"
#include "shared/render/effects/steps/lines.h"

namespace limn::render::effects {
namespace {

void pack_cues(const v1::Preset& preset, float pixels_per_degree, shader::Look& look) {
  look.cues.dim = preset.dim().strength();

  const v1::Gradient& gradient = preset.gradient();
  const float length_deg = gradient.full_deg() - gradient.clear_deg();
  look.cues.gradient = pack_colour(gradient);
  look.cues.gradient_ramp = {
      glm::radians(gradient.clear_deg()),
      1 / glm::radians(std::copysign(std::max(std::abs(length_deg), 1.0F), length_deg))};

  const v1::Highlight& highlight = preset.highlight();
  look.highlight.colour = pack_colour(highlight);
  look.highlight.tint = highlight.tint();
  look.highlight.pulse = highlight.pulse();
  if (highlight.strength() > 0)
    set_reach(look, shader::kHalo, highlight.halo_deg() * pixels_per_degree);
  look.lines.overhang[shader::kHalo] = std::numeric_limits<float>::max();
}

}  // namespace

void cues(Chain& chain, Earlier& /*earlier*/) {
  chain.add_packer(pack_cues);
  const ImageId words = chain.surfaces().words;
  const auto has_veil = [](const v1::Preset& preset) {
    return preset.dim().strength() > 0 || preset.gradient().strength() > 0 ||
           preset.highlight().strength() > 0;
  };
  chain.add_over_picture(
      {.name = "cues", .shader = "cues", .inputs = {words}, .wanted_by = has_veil});

  const LineKind halo{"halo", shader::kHalo, &Resolutions::edges, uses(&v1::Preset::highlight)};
  const ImageId spread = spread_seeds(chain, halo);
  draw_ink(chain, halo, chain.add(halo.filter("ink", "halo_ink", {spread, words})));
}

}  // namespace limn::render::effects
