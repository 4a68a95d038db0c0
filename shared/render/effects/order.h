#pragma once

#include "shared/render/filters/chain.h"
#include "shared/render/settings.h"

namespace limn::render::effects {

/// Every effect, built and ready to run.
Chain make_chain(const PassContext& context, const Settings& settings, Behind behind);

}  // namespace limn::render::effects
