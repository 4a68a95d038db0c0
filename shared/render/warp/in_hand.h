#pragma once

#include <vector>

#include "shared/gpu/resources.h"
#include "shared/render/frame.h"

namespace limn::render {

/// Decides which items are drawn fresh over a reprojected room, and left out of it. An item counts
/// from when a hand comes near, so that it has left the room's picture before it is lifted.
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
  struct Item {
    std::size_t object;
    float radius_m;
    Pose pose;
    std::optional<Seconds> moved_at;
  };

  std::vector<Item> items_;
  std::vector<bool> now_;
  std::vector<bool> not_in_next_;
  std::vector<bool> not_in_showing_;
  std::vector<bool> fresh_;
};

}  // namespace limn::render
