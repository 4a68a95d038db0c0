#pragma once

#include "shaders/effects/steps/interface.h"
#include "shared/render/filters/chain.h"

/// What the effects that grow from silhouettes share.
namespace limn::render::effects {

struct LineKind {
  std::string name;
  /// shader::kSoftLine, or one of its kind.
  int index;
  Stage stage;
  PresetTest wanted_by;

  /// A filter at this kind's resolution that can search as far as its lines reach.
  Filter filter(const std::string& step, const std::string& shader,
                std::vector<ImageId> inputs) const;
};

void set_reach(shader::Look& look, int kind, float pixels);

/// A step in depth, given as a percentage, as `lines.overhang` holds it.
float depth_codes(float percent);

/// For each pixel, the best silhouette pixel in its row. A search along a column completes it.
ImageId spread_seeds(Chain& chain, const LineKind& kind);

void draw_ink(Chain& chain, const LineKind& kind, ImageId ink);

}  // namespace limn::render::effects
