#pragma once

#include <vector>

#include "limn/v1/exercise.pb.h"

namespace limn::content {

const std::vector<v1::Exercise>& built_in_exercises();

}  // namespace limn::content
