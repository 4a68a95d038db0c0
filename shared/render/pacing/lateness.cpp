#include "shared/render/pacing/lateness.h"

#include <algorithm>
#include <utility>

namespace limn::render {
namespace {

constexpr Seconds kSettlingTime{1};
/// Both are in periods from one frame to the next.
constexpr double kLateStep = 1.5;
constexpr double kStalledStep = 8.5;
/// A frame that is on time takes 1 away.
constexpr int kLateScore = 4;
constexpr int kPersistentScore = 6 * kLateScore;

}  // namespace

void Lateness::observe(const Showing& showing) {
  const double step = (showing.time - std::exchange(last_, showing.time)) / showing.period;
  if (!first_ || step < 0 || step > kStalledStep) {
    first_ = showing.time;
    score_ = 0;
  } else if (showing.time - *first_ > kSettlingTime) {
    score_ = std::clamp(score_ + (step > kLateStep ? kLateScore : -1), 0, kPersistentScore);
  }
}

bool Lateness::is_persistent() const { return score_ == kPersistentScore; }

}  // namespace limn::render
