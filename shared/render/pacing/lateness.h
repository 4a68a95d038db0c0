#pragma once

#include <optional>

#include "shared/base/units.h"

namespace limn::render {

/// When a frame is to be seen, on a display that should get a new one each period.
struct Showing {
  Seconds time;
  Seconds period;
};

/// Tells from the times at which frames are shown whether they keep missing their turn.
class Lateness {
 public:
  void observe(const Showing& showing);
  /// Forgets the frames so far, and lets those of the next second settle. A runtime that has halved
  /// its rate takes about that long to try the full one again.
  void restart() { *this = {}; }

  /// Whether more than one frame in five has been late, and six at the least.
  bool is_persistent() const;

 private:
  std::optional<Seconds> first_;
  Seconds last_{0};
  int score_ = 0;
};

}  // namespace limn::render
