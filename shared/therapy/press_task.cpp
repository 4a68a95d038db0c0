#include "shared/therapy/press_task.h"

#include <utility>

#include "shared/model/convert.h"

namespace limn::therapy {

Goal PressTask::begin_trial(v1::Trial& trial) {
  if (waiting_.empty()) waiting_ = shuffled(v1::Object::TARGET);
  lit_ = waiting_.back();
  waiting_.pop_back();
  touching_ = {true, true};
  state_of(lit_).glow = 1;
  point_at(lit_);
  trial.set_target(object(lit_).name());
  Goal goal{.way = {centre(lit_)}};
  for (const Index target : targets_) {
    if (target != lit_) goal.wrong_ends.push_back(centre(target));
  }
  return goal;
}

std::optional<v1::Trial::Outcome> PressTask::follow(const Body& body, v1::Trial& trial) {
  for (const Side side : kSides) {
    const std::optional<Hand>& hand = body.hand(side);
    if (!hand) continue;
    const std::optional<Index> touched = touched_by(*hand);
    if (std::exchange(touching_[number(side)], touched.has_value()) || !touched) continue;
    trial.set_reached(object(*touched).name());
    trial.set_hand(model::to_message(side));
    contact(*touched, side);
    return touched == lit_ ? v1::Trial::SUCCESS : v1::Trial::ERROR;
  }
  return std::nullopt;
}

void PressTask::end_trial() { state_of(lit_).glow = 0; }

std::optional<Task::Index> PressTask::touched_by(const Hand& hand) const {
  constexpr float kMarginM = 0.012F;
  const glm::vec3 fingertip =
      hand.skeleton ? (*hand.skeleton)[model::kIndexFinger.tip].position : hand.pose.position;
  for (const Index target : targets_) {
    for (const glm::vec3 point : {fingertip, hand.pose.position}) {
      if (glm::all(
              glm::lessThanEqual(glm::abs(point - centre(target)), size(target) / 2.0F + kMarginM)))
        return target;
    }
  }
  return std::nullopt;
}

}  // namespace limn::therapy
