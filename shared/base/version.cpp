#include "shared/base/version.h"

namespace limn {

std::string software_version() { return LIMN_VERSION; }

}  // namespace limn
