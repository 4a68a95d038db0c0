#include "studio/review/results.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

TEST(Review, IntervalsAreThoseThatNewcombePublishedIn1998) {
  const std::vector<std::tuple<int, int, double, double>> published{{81, 263, 0.2553, 0.3662},
                                                                    {15, 148, 0.0624, 0.1605},
                                                                    {0, 20, 0.0, 0.1611},
                                                                    {1, 29, 0.0061, 0.1718}};
  for (const auto& [successes, trials, low, high] : published) {
    EXPECT_NEAR(review::wilson_interval(successes, trials).low, low, 5e-5);
    EXPECT_NEAR(review::wilson_interval(successes, trials).high, high, 5e-5);
  }
}

}  // namespace
}  // namespace limn::test
