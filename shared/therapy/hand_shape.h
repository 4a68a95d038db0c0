#pragma once

#include <vector>

#include "shared/therapy/body.h"

namespace limn::therapy {

/// Replaces `capsules` with the bones of the tracked hands, their fingers curled by their grip.
void shape_hands(const Body& body, std::vector<Capsule>& capsules);

}  // namespace limn::therapy
