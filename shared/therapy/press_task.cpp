#include "shared/therapy/press_task.h"

#include <utility>

namespace limn::therapy {

Goal PressTask::begin_trial(v1::Trial& trial) {
  if (waiting_.empty()) waiting_ = shuffled(v1::Object::TARGET);
  lit_ = waiting_.back();
  waiting_.pop_back();
  touching_ = {true, true};
  state_of(lit_).glow = 1;
  point_at(lit_);
  trial.set_target(object(lit_).name());
  return {
      .destination = centre(lit_),
      .wrong_destination = centre(targets_.front() == lit_ ? targets_.back() : targets_.front())};
}

std::optional<v1::Trial::Outcome> PressTask::follow(const Body& body, v1::Trial& trial) {
  for (const Side side : kSides) {
    const std::optional<Hand>& hand = body.hand(side);
    if (!hand) continue;
    const std::optional<Index> touched = touched_by(*hand);
    if (std::exchange(touching_[number(side)], touched.has_value()) || !touched) continue;
    trial.set_reached(object(*touched).name());
    trial.set_hand(to_message(side));
    return touched == lit_ ? v1::Trial::SUCCESS : v1::Trial::ERROR;
  }
  return std::nullopt;
}

void PressTask::end_trial() { state_of(lit_).glow = 0; }

std::optional<Task::Index> PressTask::touched_by(const Hand& hand) const {
  constexpr float kMarginM = 0.012F;
  for (const Index target : targets_) {
    const glm::vec3 offset = glm::abs(hand.pose.position - centre(target));
    if (glm::all(glm::lessThanEqual(offset, size(target) / 2.0F + kMarginM))) return target;
  }
  return std::nullopt;
}

}  // namespace limn::therapy
