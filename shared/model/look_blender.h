#pragma once

#include <array>

#include "shared/base/units.h"
#include "shared/model/strategy.h"

namespace limn::model {

/// How long a change of look takes.
constexpr Seconds kBlendTime{0.3};

/// Who wants a change, by how many others may have begun in the last second. Rules leave room for
/// the therapist, and the plain view never waits.
enum class Asker { kRule = 1, kTherapist = 2, kPlainView };

/// Carries looks from one set to the next, gradually, and never so often as to flash.
class LookBlender {
 public:
  explicit LookBlender(const Looks& looks);

  /// If not, ask again on a later frame.
  bool allows(Asker asker) const;
  /// Starts toward `looks` from whatever is showing, even in the middle of another change. It must
  /// be allowed.
  void change(const Looks& looks, Asker asker);
  /// Both of the above, for a therapist.
  bool try_change(const Looks& looks);
  /// Makes one look the same as another, now and in the rest of this change. It may be a new last
  /// one.
  void copy_row(std::size_t from, std::size_t to);

  void advance(Seconds step);
  bool has_arrived() const { return ages_.front() >= kBlendTime; }
  const Looks& looks() const { return showing_; }
  LooksRevision revision() const { return revision_; }

 private:
  Looks from_;
  Looks to_;
  Looks showing_;
  LooksRevision revision_;
  /// The time since each of the last three changes, newest first.
  std::array<Seconds, 3> ages_;
};

}  // namespace limn::model
