#pragma once

#include <cstdint>
#include <vector>

#include "limn/v1/preset.pb.h"

namespace limn::runtime {

constexpr int kSampleRateHz = 44'100;

/// One channel. The sounds are soft, and differ in tune as well as in pitch.
std::vector<std::int16_t> synthesise(v1::Sound sound);

}  // namespace limn::runtime
