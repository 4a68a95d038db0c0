#pragma once

namespace limn::runtime {

/// Prints what this computer has of what a station needs, and what to do about the rest. Fails if a
/// session could not run in a real headset.
void examine_station();

}  // namespace limn::runtime
