#pragma once

#include <vector>

#include "shared/gpu/resources.h"
#include "shared/render/frame.h"

namespace limn::render {

/// Decides which of the task's objects are drawn fresh over a reprojected room, and left out of it:
/// those that have just moved or lit up, and items near a hand, which so have left the room's
/// picture before they are lifted.
class InHand {
 public:
  explicit InHand(const v1::Scene& scene);

  void update(const Frame& frame);
  /// A picture of the room is begun, and takes the place of the one that is showing.
  void begin_room() { not_in_next_ = now_; }
  void show_room() { not_in_showing_ = not_in_next_; }

  /// Both are by object.
  const std::vector<bool>& left_out() const { return not_in_next_; }
  const std::vector<bool>& fresh();

 private:
  struct Thing {
    std::size_t object;
    /// How near a hand must come; 0 for what cannot be lifted.
    float within_m;
    model::ObjectState state;
    std::optional<Seconds> changed_at;
  };

  std::vector<Thing> things_;
  std::vector<bool> now_;
  std::vector<bool> not_in_next_;
  std::vector<bool> not_in_showing_;
  std::vector<bool> fresh_;
};

}  // namespace limn::render
