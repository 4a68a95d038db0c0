#include <cstdlib>

#include <gtest/gtest.h>

#include "shared/base/os.h"

// The programs that tests start inherit these settings.
int main(int argc, char** argv) {
  setenv("LIMN_VALIDATE", "1", 1);
  setenv("LIMN_CACHE", (limn::os::program_folder().parent_path() / "test-cache").c_str(), 1);
  setenv("QT_QPA_PLATFORM", "offscreen", 0);
  setenv("QT_LOGGING_RULES", "default.warning=false", 0);  // All that `offscreen` cannot do.
  setenv("ALSOFT_DRIVERS", "null", 1);
  setenv("RC_PARAMS", "seed=2024", 0);
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
