#pragma once

#include "shared/render/filters/chain.h"

namespace limn::render::effects {

/// What effects leave for those that come after them.
struct Earlier {
  ImageId flow{};
  ImageId simplified{};
  ImageId shadows{};
  /// Which looks leave anything in the surfaces' patterns.
  PresetTest has_patterns;
};

/// Declares an effect's filters, and how its parameters are packed. It is called once, not for each
/// frame.
using Effect = void(Chain& chain, Earlier& earlier);

// One for each file in this folder, by that file's name.
#include "each_effect.h"

}  // namespace limn::render::effects
