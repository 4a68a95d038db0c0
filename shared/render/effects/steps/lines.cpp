#include "shared/render/effects/steps/lines.h"

namespace limn::render::effects {

Filter LineKind::filter(const std::string& step, const std::string& shader,
                        std::vector<ImageId> inputs) const {
  return {.name = name + " " + step,
          .shader = shader,
          .inputs = std::move(inputs),
          .stage = stage,
          .constants = {index},
          .reach = [kind = index](const shader::Look& look) { return look.lines.reach[kind]; }};
}

void set_reach(shader::Look& look, int kind, float pixels) {
  look.lines.reach[kind] = pixels;
  // The outer part of a halo is too faint to be worth the background that would move with it.
  look.spill.pixels = std::max(look.spill.pixels, kind == shader::kHalo ? pixels * 2 / 3 : pixels);
}

float depth_codes(float percent) {
  return std::log2(1 + percent / 100) * shader::kDepthCodesPerOctave;
}

ImageId spread_seeds(Chain& chain, const LineKind& kind) {
  const ImageId seeds = chain.add(kind.filter("seeds", "line_seeds", {chain.surfaces().words}));
  return chain.add(kind.filter("spread", "line_spread", {seeds}));
}

void draw_ink(Chain& chain, const LineKind& kind, ImageId ink) {
  chain.add_over_picture({.name = kind.name + " over",
                          .shader = "ink_over",
                          .inputs = {ink, chain.surfaces().words},
                          .wanted_by = kind.wanted_by});
}

}  // namespace limn::render::effects
