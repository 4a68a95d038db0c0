#include <glm/trigonometric.hpp>

#include "shared/render/effects/effect.h"

namespace limn::render::effects {

void field_mask(Chain& chain, Earlier& /*earlier*/) {
  chain.add_packer([](const v1::Preset& preset, float /*pixels_per_degree*/, shader::Look& look) {
    const v1::FieldMask& mask = preset.field_mask();
    look.field_mask.colour = pack_colour(mask);
    look.field_mask.sector = glm::radians(glm::vec2(std::min(mask.from_deg(), mask.to_deg()),
                                                    std::max(mask.from_deg(), mask.to_deg())));
    look.field_mask.feather = glm::radians(mask.feather_deg());
  });
  chain.add_over_picture({.name = "field mask",
                          .shader = "field_mask",
                          .inputs = {chain.surfaces().words},
                          .wanted_by = uses(&v1::Preset::field_mask)});
}

}  // namespace limn::render::effects
