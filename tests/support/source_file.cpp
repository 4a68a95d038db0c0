#include "tests/support/support.h"

namespace limn::test {

// It has this file to itself, so that no other differs between two checkouts.
Path source_file(const Path& name) { return LIMN_SOURCE_FOLDER / name; }

}  // namespace limn::test
