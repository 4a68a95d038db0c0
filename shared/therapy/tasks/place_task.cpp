#include <algorithm>

#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/therapy/grasp.h"
#include "shared/therapy/tasks/kinds.h"
#include "shared/therapy/tasks/physics.h"

namespace limn::therapy {
namespace {

constexpr float kGraspMarginM = 0.05F;
constexpr float kTargetMarginM = 0.015F;
/// What is let go is judged once it lies still, but not before it has had time to fall.
constexpr Seconds kShortestFall{0.15};
constexpr Seconds kLongestFall{1.5};

/// Carry each item to a target of its group. A trial suggests an item, but any that is still
/// waiting will do. It is a success if the item comes to rest on such a target. Anywhere else is an
/// error, as is taking a distractor, and the item goes back. When all are placed, they all go back
/// for another round. In a comparison only the block's items are out, and each has one try.
class PlaceTask : public Task {
 public:
  PlaceTask(const v1::Exercise& exercise, const v1::Fit& fit, const assets::SceneContent& content);

  void resume() override;
  bool is_holding() const override { return hold_.has_value(); }

 private:
  struct Hold {
    Side side;
    Pose item_in_hand;
    /// After a pause, the hand must close again before its opening lets go.
    bool is_firm = true;
  };
  struct Placed {
    Index item;
    Index target;
    /// In the target's space, at its designed size.
    Pose pose;
  };
  struct Grip {
    /// Only a hand that closes takes hold, not one that arrives closed.
    bool closed = true;
    /// For a hand that grasps by dwelling: what it is at, and since when.
    std::optional<Index> at;
    Seconds since{0};
  };

  void lay_out() override;
  Goal begin_trial(v1::Trial& trial) override;
  std::optional<v1::Trial::Outcome> follow(const Body& body, v1::Trial& trial) override;
  void end_trial(std::optional<v1::Trial::Outcome> outcome) override;
  void animate(Seconds step) override;

  void choose(Index item, v1::Trial& trial);
  /// Whether a hand that is `at` something acts on it now, by closing, opening or dwelling.
  bool acts(Side side, const Hand& hand, std::optional<Index> at);
  std::optional<Index> graspable_at(const Hand& hand) const;
  std::optional<Index> target_under(Index item) const;
  v1::Trial::Outcome judge(v1::Trial& trial);
  bool has_strayed(Index loose) const;
  /// Leaves only the waiting items, each at its home.
  void set_out();
  void put(Index loose, const Pose& pose);
  void put_back(Index loose) { put(loose, home_of(loose).pose); }
  void take_away(Index item);

  Physics physics_;
  std::vector<Index> targets_ = with_role(v1::Object::TARGET);
  std::vector<Index> items_ = with_role(v1::Object::ITEM);
  std::vector<Index> distractors_ = with_role(v1::Object::DISTRACTOR);
  std::vector<Index> waiting_;
  std::vector<Placed> placed_;
  Index item_{};
  Index target_{};
  std::optional<Hold> hold_;
  std::optional<Seconds> released_;
  std::array<Grip, 2> grips_;
};

PlaceTask::PlaceTask(const v1::Exercise& exercise, const v1::Fit& fit,
                     const assets::SceneContent& content)
    : Task(exercise, fit), physics_(exercise.scene(), content) {}

void PlaceTask::lay_out() {
  physics_.arrange(state());
  if (waiting_.empty()) return;
  set_out();
  for (const Placed& placed : placed_) {
    const model::ObjectState& target = state_of(placed.target);
    put(placed.item,
        target.pose * Pose{placed.pose.position * target.scale, placed.pose.orientation});
  }
}

void PlaceTask::set_out() {
  for (const Index item : items_) {
    if (std::ranges::count(waiting_, item) == 0) take_away(item);
  }
  for (const Index item : waiting_) put_back(item);
}

Goal PlaceTask::begin_trial(v1::Trial& trial) {
  if (waiting_.empty()) {
    waiting_ = draw_lot(items_);
    placed_.clear();
    set_out();
  }
  grips_ = {};
  choose(waiting_.front(), trial);

  // Items that share a target each have their own part of it.
  const auto above = [&](Index target) {
    const float share =
        (static_cast<float>(waiting_.size()) - 0.5F) / static_cast<float>(items_.size()) - 0.5F;
    const float room_m = targets_.size() < items_.size() ? size(target).x - size(item_).x / 2 : 0;
    return centre(target) + kUp * ((size(target).y + size(item_).y) / 2 + 0.01F) +
           kRight * share * room_m;
  };
  Goal goal{.kind = Goal::Kind::kCarry, .way = {centre(item_), above(target_)}};
  for (const Index target : targets_) {
    if (object(target).group() != object(item_).group()) goal.wrong_ends.push_back(above(target));
  }
  for (const Side side : kSides) {
    const v1::Arm& arm = model::arm_of(fit(), side);
    if (arm.grasp() == v1::Arm::DWELL) goal.dwell_s = std::max(goal.dwell_s, model::dwell_s(arm));
  }
  for (const Index item : waiting_) {
    if (item != item_) goal.other_starts.push_back(centre(item));
  }
  return goal;
}

std::optional<v1::Trial::Outcome> PlaceTask::follow(const Body& body, v1::Trial& trial) {
  if (released_) {
    const Seconds falling = now() - *released_;
    if (falling < (physics_.is_still(item_) ? kShortestFall : kLongestFall)) return std::nullopt;
    return judge(trial);
  }
  for (const Side side : kSides) {
    const std::optional<Hand>& hand = body.hand(side);
    if (!hand) {
      grips_[number(side)].since = now();  // It keeps what it holds, but a dwell starts again.
    } else if (hold_ && hold_->side == side) {
      physics_.carry(item_, hand->pose * hold_->item_in_hand);
      if (!acts(side, *hand, target_under(item_))) continue;
      report(v1::TaskEvent::RELEASED, item_, side);
      physics_.drop();
      hold_.reset();
      released_ = now();
      break;
    } else if (const auto at = hold_ ? std::nullopt : graspable_at(*hand);
               acts(side, *hand, at) && at) {
      trial.set_hand(model::to_message(side));
      contact(*at, side);
      if (object(*at).role() == v1::Object::DISTRACTOR) {
        trial.set_reached(object(*at).name());
        return v1::Trial::ERROR;
      }
      choose(*at, trial);
      point_at(target_);
      hold_ = {side, hand->pose.inverse() * state_of(item_).pose};
      report(v1::TaskEvent::GRASPED, item_, side);
    }
  }
  return std::nullopt;
}

bool PlaceTask::acts(Side side, const Hand& hand, std::optional<Index> at) {
  const v1::Arm& arm = model::arm_of(fit(), model::to_side(fit().mirror_from()).value_or(side));
  Grip& grip = grips_[number(side)];
  if (arm.grasp() == v1::Arm::DWELL) {
    if (grip.at) state_of(*grip.at).glow = 0;
    if (std::exchange(grip.at, at) != at) grip.since = now();
    const auto dwelt = static_cast<float>((now() - grip.since).count()) / model::dwell_s(arm);
    if (at && dwelt < 1) state_of(*at).glow = 0.3F * dwelt;
    return at && dwelt >= 1;
  }
  const bool was_closed = std::exchange(grip.closed, is_closed(hand, arm, grip.closed));
  if (!hold_ || hold_->side != side) return grip.closed && !was_closed;
  hold_->is_firm = hold_->is_firm || grip.closed;
  return hold_->is_firm && !grip.closed;
}

void PlaceTask::resume() {
  if (hold_) hold_->is_firm = false;
}

void PlaceTask::end_trial(std::optional<v1::Trial::Outcome> outcome) {
  physics_.drop();
  hold_.reset();
  released_.reset();
  for (const Grip& grip : grips_) {
    if (grip.at) state_of(*grip.at).glow = 0;
  }
  if (outcome == v1::Trial::SUCCESS) return;
  for (const auto* group : {&waiting_, &distractors_}) {
    for (const Index loose : *group) put_back(loose);
  }
  if (outcome && is_comparing()) {
    std::erase(waiting_, item_);
    take_away(item_);
  } else if (outcome != v1::Trial::ERROR) {
    // One that was skipped or never found gives way to another.
    std::rotate(waiting_.begin(), waiting_.begin() + 1, waiting_.end());
  }
}

void PlaceTask::animate(Seconds step) {
  physics_.advance(step);
  for (const auto* group : {&items_, &distractors_}) {
    for (const Index loose : *group) {
      if (const std::optional<Pose> pose = physics_.pose_of(loose)) state_of(loose).pose = *pose;
    }
  }
  for (const auto* group : {&waiting_, &distractors_}) {
    for (const Index loose : *group) {
      if ((loose == item_ && (hold_ || released_)) || !has_strayed(loose)) continue;
      put_back(loose);
      report(v1::TaskEvent::RETURNED, loose, std::nullopt);
    }
  }
}

void PlaceTask::choose(Index item, v1::Trial& trial) {
  item_ = item;
  target_ = *std::ranges::find(targets_, object(item).group(),
                               [&](Index target) { return object(target).group(); });
  trial.set_item(object(item_).name());
  model::assign(*trial.mutable_item_m(), centre(item_));
  set_target(trial, target_);
  point_at(item_);
}

std::optional<Task::Index> PlaceTask::graspable_at(const Hand& hand) const {
  std::optional<Index> nearest;
  float least_m = kGraspMarginM;
  for (const auto* group : {&waiting_, &distractors_}) {
    for (const Index loose : *group) {
      const float gap_m =
          glm::distance(hand.pose.position, centre(loose)) - glm::length(size(loose)) / 2;
      if (gap_m <= least_m) std::tie(nearest, least_m) = std::pair(loose, gap_m);
    }
  }
  return nearest;
}

std::optional<Task::Index> PlaceTask::target_under(Index item) const {
  for (const Index target : targets_) {
    const glm::vec3 at = state().objects[number(target)].pose.inverse() * centre(item);
    const glm::vec3 half = size(target) / 2.0F + kTargetMarginM;
    if (at.y >= 0 && std::abs(at.x) <= half.x && std::abs(at.z) <= half.z) return target;
  }
  return std::nullopt;
}

v1::Trial::Outcome PlaceTask::judge(v1::Trial& trial) {
  const std::optional<Index> reached = target_under(item_);
  if (!reached) return v1::Trial::ERROR;
  trial.set_reached(object(*reached).name());
  if (object(*reached).group() != object(item_).group()) return v1::Trial::ERROR;
  std::erase(waiting_, item_);
  Pose on_target = state_of(*reached).pose.inverse() * state_of(item_).pose;
  on_target.position /= state_of(*reached).scale;
  placed_.push_back({item_, *reached, on_target});
  return v1::Trial::SUCCESS;
}

/// Its home is within reach, with a tenth to spare; any further is out of it.
bool PlaceTask::has_strayed(Index loose) const {
  constexpr float kSpareM = 0.05F;
  constexpr float kFallenM = 0.1F;
  const glm::vec3 head = model::to_glm(exercise().scene().head_m());
  const glm::vec3 home = home_of(loose).pose.position;
  const glm::vec3 place = centre(loose);
  return place.y < home.y - kFallenM ||
         level_length(place - head) > level_length(home - head) + kSpareM;
}

void PlaceTask::put(Index loose, const Pose& pose) {
  state_of(loose).pose = pose;
  state_of(loose).scale = home_of(loose).scale;
  physics_.place(loose, pose);
}

void PlaceTask::take_away(Index item) {
  hide(item);
  // Its body sleeps high above the room, where nothing can run into it.
  physics_.place(item, {kUp * (100 + 10 * static_cast<float>(number(item)))});
}

}  // namespace

std::unique_ptr<Task> make(OfKind<v1::Task::PLACE> /*kind*/, const Makings& from) {
  return std::make_unique<PlaceTask>(from.exercise, from.fit, from.content);
}

}  // namespace limn::therapy
