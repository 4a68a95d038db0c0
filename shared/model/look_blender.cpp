#include "shared/model/look_blender.h"

#include <algorithm>

#include "shared/model/preset.h"

namespace limn::model {
namespace {

// WCAG 2.3.1 allows three flashes, which is six reversals of brightness, in any second. Three
// changes and a return to plain can make four, which leaves two for a pulse.
constexpr Seconds kFlashWindow{1};

}  // namespace

LookBlender::LookBlender(const Looks& looks) : from_(looks), to_(looks), showing_(looks) {
  ages_.fill(kFlashWindow);
}

bool LookBlender::try_change(const Looks& looks) {
  if (is_plain(looks) && is_plain(to_)) return true;
  if (ages_.back() < kFlashWindow && !is_plain(looks)) return false;
  from_ = showing_;
  to_ = looks;
  std::shift_right(ages_.begin(), ages_.end(), 1);
  ages_.front() = Seconds(0);
  return true;
}

void LookBlender::advance(Seconds step) {
  const bool arrived = ages_.front() >= kBlendTime;
  for (Seconds& age : ages_) age += step;
  if (arrived) return;

  const auto progress = static_cast<float>(std::min(ages_.front() / kBlendTime, 1.0));
  for (std::size_t i = 0; i < showing_.size(); ++i) blend(from_[i], to_[i], progress, showing_[i]);
}

}  // namespace limn::model
