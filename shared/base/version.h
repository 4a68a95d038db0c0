#pragma once

#include <string>

namespace limn {

std::string software_version();

}  // namespace limn
