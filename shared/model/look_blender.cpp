#include "shared/model/look_blender.h"

#include <algorithm>
#include <atomic>

#include "shared/model/preset.h"

namespace limn::model {
namespace {

// WCAG 2.3.1 allows three flashes, which is six reversals of brightness, in any second. Three
// changes and a return to plain can make four, which leaves two for a pulse.
constexpr Seconds kFlashWindow{1};

/// No other blender has had it.
LooksRevision new_revision() {
  static std::atomic<std::uint64_t> last = 0;
  return LooksRevision{++last};
}

}  // namespace

LookBlender::LookBlender(const Looks& looks)
    : from_(looks), to_(looks), showing_(looks), revision_(new_revision()) {
  ages_.fill(kFlashWindow);
}

bool LookBlender::allows(Asker asker) const {
  return asker == Asker::kPlainView || ages_[number(asker)] >= kFlashWindow;
}

void LookBlender::change(const Looks& looks, Asker asker) {
  if (asker == Asker::kPlainView && is_plain(to_)) return;
  from_ = showing_;
  to_ = looks;
  std::shift_right(ages_.begin(), ages_.end(), 1);
  ages_.front() = Seconds(0);
}

bool LookBlender::try_change(const Looks& looks) {
  const Asker asker = is_plain(looks) ? Asker::kPlainView : Asker::kTherapist;
  if (!allows(asker)) return false;
  change(looks, asker);
  return true;
}

void LookBlender::copy_row(std::size_t from, std::size_t to) {
  for (Looks* looks : {&from_, &to_, &showing_}) {
    looks->resize(std::max(looks->size(), to + 1));
    (*looks)[to] = (*looks)[from];
  }
  revision_ = new_revision();
}

void LookBlender::advance(Seconds step) {
  const bool arrived = has_arrived();
  for (Seconds& age : ages_) age += step;
  if (arrived) return;

  const auto progress = static_cast<float>(std::min(ages_.front() / kBlendTime, 1.0));
  for (std::size_t i = 0; i < showing_.size(); ++i) blend(from_[i], to_[i], progress, showing_[i]);
  revision_ = new_revision();
}

}  // namespace limn::model
