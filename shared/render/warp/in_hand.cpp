#include "shared/render/warp/in_hand.h"

#include <algorithm>

#include "shared/model/convert.h"

namespace limn::render {

InHand::InHand(const v1::Scene& scene)
    : now_(scene.objects_size()), not_in_next_(now_), not_in_showing_(now_), fresh_(now_) {
  constexpr float kPalmToFingersM = 0.15F;
  for (int i = 0; i < scene.objects_size(); ++i) {
    const v1::Object& object = scene.objects(i);
    if (object.role() == v1::Object::SCENERY) continue;
    const float within_m = kPalmToFingersM + glm::length(model::to_glm(object.size_m()));
    things_.push_back({static_cast<std::size_t>(i),
                       object.role() == v1::Object::ITEM ? within_m : 0,
                       {model::starting_pose(object)}});
  }
}

void InHand::update(const Frame& frame) {
  constexpr Seconds kSettling{0.5};
  for (Thing& thing : things_) {
    const model::ObjectState& state = frame.scene.objects[thing.object];
    if (std::exchange(thing.state, state) != state) thing.changed_at = frame.time;
    const auto is_near = [&](const model::HandFigure& hand) {
      return glm::distance(hand.skeleton[model::kPalm].position, state.pose.position) <
             thing.within_m;
    };
    now_[thing.object] =
        (thing.changed_at && frame.time - *thing.changed_at < kSettling) ||
        (frame.overlay != nullptr && std::ranges::any_of(frame.overlay->hands, is_near));
  }
}

const std::vector<bool>& InHand::fresh() {
  for (const Thing& thing : things_)
    fresh_[thing.object] =
        now_[thing.object] || not_in_next_[thing.object] || not_in_showing_[thing.object];
  return fresh_;
}

}  // namespace limn::render
