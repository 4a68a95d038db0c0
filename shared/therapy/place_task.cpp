#include "shared/therapy/place_task.h"

#include <algorithm>

#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/therapy/grasp.h"

namespace limn::therapy {
namespace {

constexpr float kGraspMarginM = 0.05F;
constexpr float kTargetMarginM = 0.015F;
constexpr float kTargetFloorM = 0.008F;

}  // namespace

Goal PlaceTask::begin_trial(v1::Trial& trial) {
  if (waiting_.empty()) {
    waiting_ = shuffled(v1::Object::ITEM);
    for (const Index item : waiting_) put_back(item);
  }
  closed_ = {true, true};
  choose(waiting_.front(), trial);

  const auto above = [&](Index target) {
    return centre(target) + kUp * (size(target).y + size(item_).y) / 2.0F;
  };
  Goal goal{.kind = Goal::Kind::kCarry, .way = {centre(item_), above(target_)}};
  for (const Index item : waiting_) goal.other_starts.push_back(centre(item));
  for (const Index target : targets_) {
    if (object(target).group() != object(item_).group()) goal.wrong_ends.push_back(above(target));
  }
  return goal;
}

std::optional<v1::Trial::Outcome> PlaceTask::follow(const Body& body, v1::Trial& trial) {
  for (const Side side : kSides) {
    const std::optional<Hand>& hand = body.hand(side);
    if (!hand) continue;  // A hand that is lost keeps what it holds.
    bool& closed = closed_[number(side)];
    const bool was_closed =
        std::exchange(closed, is_closed(*hand, model::arm_of(fit(), side), closed));

    if (!hold_ && closed && !was_closed) try_grasp(side, *hand, trial);
    if (hold_ && hold_->side == side) {
      state_of(item_).pose = hand->pose * hold_->item_in_hand;
      if (closed) hold_->is_firm = true;
      if (!closed && hold_->is_firm) return release(trial);
    }
  }
  return std::nullopt;
}

void PlaceTask::resume() {
  if (hold_) hold_->is_firm = false;
}

void PlaceTask::end_trial() {
  hold_.reset();
  if (std::ranges::count(waiting_, item_) > 0) put_back(item_);
}

void PlaceTask::choose(Index item, v1::Trial& trial) {
  item_ = item;
  target_ = *std::ranges::find(targets_, object(item).group(),
                               [&](Index target) { return object(target).group(); });
  trial.set_item(object(item_).name());
  trial.set_target(object(target_).name());
  point_at(item_);
}

void PlaceTask::try_grasp(Side side, const Hand& hand, v1::Trial& trial) {
  const auto gap = [&](Index item) {
    return glm::distance(hand.pose.position, centre(item)) - glm::length(size(item)) / 2;
  };
  const Index nearest = std::ranges::min(waiting_, {}, gap);
  if (gap(nearest) > kGraspMarginM) return;

  choose(nearest, trial);
  point_at(target_);
  trial.set_hand(model::to_message(side));
  hold_ = {side, hand.pose.inverse() * state_of(item_).pose};
  report(v1::TaskEvent::GRASPED, item_, side);
  contact(item_, side);
}

v1::Trial::Outcome PlaceTask::release(v1::Trial& trial) {
  report(v1::TaskEvent::RELEASED, item_, hold_.value().side);
  const std::optional<Index> reached = target_under(item_);
  if (!reached) return v1::Trial::ERROR;
  trial.set_reached(object(*reached).name());
  if (object(*reached).group() != object(item_).group()) return v1::Trial::ERROR;

  // It settles upright on the target's floor, clear of the walls.
  const Pose& target = state_of(*reached).pose;
  const glm::vec3 room = glm::max((size(*reached) - size(item_)) / 2.0F - kTargetMarginM, 0.0F);
  glm::vec3 place = glm::clamp(target.inverse() * centre(item_), -room, room);
  place.y = kTargetFloorM;
  state_of(item_).pose = {target * place, home_of(item_).orientation};
  std::erase(waiting_, item_);
  return v1::Trial::SUCCESS;
}

std::optional<Task::Index> PlaceTask::target_under(Index item) const {
  for (const Index target : targets_) {
    const glm::vec3 at = state().objects[number(target)].pose.inverse() * centre(item);
    const glm::vec3 half = size(target) / 2.0F + kTargetMarginM;
    if (at.y >= 0 && std::abs(at.x) <= half.x && std::abs(at.z) <= half.z) return target;
  }
  return std::nullopt;
}

void PlaceTask::put_back(Index item) { state_of(item).pose = home_of(item); }

}  // namespace limn::therapy
