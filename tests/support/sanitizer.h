#pragma once

#include <gtest/gtest.h>

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define LIMN_MEASURES_MEMORY() \
  GTEST_SKIP() << "a sanitizer has a heap of its own, and holds on to what is freed"
#else
#define LIMN_MEASURES_MEMORY() static_cast<void>(0)
#endif
