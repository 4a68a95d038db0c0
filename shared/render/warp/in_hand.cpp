#include "shared/render/warp/in_hand.h"

#include <algorithm>

#include "shared/model/convert.h"

namespace limn::render {

InHand::InHand(const v1::Scene& scene)
    : now_(scene.objects_size()), not_in_next_(now_), not_in_showing_(now_), fresh_(now_) {
  for (int i = 0; i < scene.objects_size(); ++i) {
    const v1::Object& object = scene.objects(i);
    if (object.role() == v1::Object::ITEM)
      items_.push_back({static_cast<std::size_t>(i), glm::length(model::to_glm(object.size_m())),
                        model::starting_pose(object)});
  }
}

void InHand::update(const Frame& frame) {
  constexpr float kNearM = 0.15F;
  constexpr Seconds kSettling{0.5};
  for (Item& item : items_) {
    const Pose& pose = frame.scene.objects[item.object].pose;
    if (std::exchange(item.pose, pose) != pose) item.moved_at = frame.time;
    const auto is_near = [&](const model::HandFigure& hand) {
      return glm::distance(hand.skeleton[model::kPalm].position, pose.position) <
             kNearM + item.radius_m;
    };
    now_[item.object] =
        (item.moved_at && frame.time - *item.moved_at < kSettling) ||
        (frame.overlay != nullptr && std::ranges::any_of(frame.overlay->hands, is_near));
  }
}

const std::vector<bool>& InHand::fresh() {
  for (const Item& item : items_)
    fresh_[item.object] =
        now_[item.object] || not_in_next_[item.object] || not_in_showing_[item.object];
  return fresh_;
}

}  // namespace limn::render
