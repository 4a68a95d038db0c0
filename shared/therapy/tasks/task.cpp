#include "shared/therapy/tasks/task.h"

#include <algorithm>
#include <span>
#include <utility>

#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/therapy/arrangement.h"
#include "shared/therapy/tasks/kinds.h"

namespace limn::therapy {
namespace {

/// All of a fit but what can change in the middle of a trial.
std::string bearing_on_layout(v1::Fit fit) {
  fit.clear_version();
  fit.clear_language();
  fit.clear_eye_gaze();
  fit.clear_lean_limit_m();
  for (const Side side : kSides) model::arm_of(fit, side).clear_grasp_threshold();
  return fit.SerializeAsString();
}

/// Tries each kind, from `kKind` on.
template <int kKind = 0>
std::unique_ptr<Task> make_its_kind(const Makings& from) {
  if constexpr (kKind < v1::Task::Kind_MAX) {
    if (from.exercise.task().kind() != kKind) return make_its_kind<kKind + 1>(from);
  }
  return make(OfKind<static_cast<v1::Task::Kind>(kKind)>{}, from);
}

}  // namespace

Task::Task(v1::Exercise exercise, const v1::Fit& fit)
    : exercise_(std::move(exercise)),
      fit_(fit),
      home_(arrange(exercise_, fit)),
      state_(home_),
      random_(exercise_.task().seed()) {}

std::optional<v1::Trial> Task::step(Seconds now, const Body& body, bool may_start,
                                    Happenings& out) {
  out_ = &out;
  if (!std::exchange(is_laid_out_, true)) lay_out();
  animate(now - std::exchange(now_, now));

  const std::optional<Side> side = model::to_side(exercise_.task().side());
  if (!goal_) {
    if (!may_start) return std::nullopt;
    trial_.Clear();
    trial_.set_number(trials_ended_ + 1);
    trial_.set_start_s(now.count());
    touching_ = {true, true};
    goal_ = begin_trial(trial_);
    goal_->serial = ++trials_begun_;
    goal_->side = side;
    report(v1::TaskEvent::TRIAL_STARTED, state_.target.value(), std::nullopt);
  }

  Body used = body;
  if (side) used.hand(opposite(*side)).reset();
  std::optional<v1::Trial::Outcome> outcome = follow(used, trial_);
  if (!outcome && now.count() - trial_.start_s() >= exercise_.task().trial_limit_s())
    outcome = v1::Trial::TIMEOUT;
  if (!outcome) return std::nullopt;
  trial_.set_outcome(*outcome);
  ++trials_ended_;
  close_trial(outcome);
  return trial_;
}

void Task::call_off() {
  if (goal_) close_trial(std::nullopt);
}

void Task::close_trial(std::optional<v1::Trial::Outcome> outcome) {
  end_trial(outcome);
  goal_.reset();
  state_.target.reset();
}

void Task::refit(const v1::Fit& fit) {
  const v1::Fit before = std::exchange(fit_, fit);
  if (bearing_on_layout(before) == bearing_on_layout(fit)) return;
  call_off();
  state_ = home_ = arrange(exercise_, fit);
  is_laid_out_ = true;
  lay_out();
}

void Task::report(v1::TaskEvent::Kind kind, Index about, std::optional<Side> hand) {
  v1::TaskEvent& event = *record().mutable_task_event();
  event.set_kind(kind);
  event.set_trial(trial_.number());
  event.set_object(object(about).name());
  event.set_hand(model::to_message(hand));
}

void Task::contact(Index with, Side hand) {
  out_->signals.push_back({v1::SOUND_CLICK, centre(with), 0.4F, hand});
}

void Task::set_target(v1::Trial& trial, Index target) const {
  trial.set_target(object(target).name());
  model::assign(*trial.mutable_target_m(), centre(target));
}

std::vector<Task::Index> Task::draw_lot(std::vector<Index> things) {
  begin_lot(things.size());
  random_.shuffle(things);
  return end_lot(things);
}

void Task::begin_lot(std::size_t things) {
  if (block_) random_ = Random(seed_for(block_->seed, block_->first / things));
}

std::vector<Task::Index> Task::end_lot(const std::vector<Index>& mixed) {
  if (!block_) return mixed;
  const std::span rest = std::span(mixed).subspan(block_->first % mixed.size());
  const std::span lot = rest.first(std::min(rest.size(), block_->count));
  block_->first += lot.size();
  block_->count -= lot.size();
  return {lot.begin(), lot.end()};
}

std::vector<Task::Index> Task::with_role(v1::Object::Role role) const {
  std::vector<Index> found;
  for (int i = 0; i < exercise_.scene().objects_size(); ++i) {
    if (exercise_.scene().objects(i).role() == role) found.push_back(static_cast<Index>(i));
  }
  return found;
}

std::optional<std::pair<Task::Index, Side>> Task::new_touch(const Body& body,
                                                            const std::vector<Index>& objects) {
  for (const Side side : kSides) {
    const std::optional<Hand>& hand = body.hand(side);
    if (!hand) continue;
    const auto touched =
        std::ranges::find_if(objects, [&](Index index) { return touches(*hand, index); });
    const bool is_touching = touched != objects.end();
    if (!std::exchange(touching_[number(side)], is_touching) && is_touching)
      return {{*touched, side}};
  }
  return std::nullopt;
}

bool Task::touches(const Hand& hand, Index index) const {
  constexpr float kMarginM = 0.012F;
  const glm::quat to_object = glm::conjugate(state_.objects[number(index)].pose.orientation);
  const auto is_inside = [&](glm::vec3 point) {
    return glm::all(glm::lessThanEqual(glm::abs(to_object * (point - centre(index))),
                                       size(index) / 2.0F + kMarginM));
  };
  return is_inside(hand.pose.position) ||
         (hand.skeleton && is_inside((*hand.skeleton)[model::kIndexFinger.tip].position));
}

glm::vec3 Task::size(Index index) const {
  return model::to_glm(object(index).size_m()) * home_of(index).scale;
}

glm::vec3 Task::centre(Index index) const {
  return state_.objects[number(index)].pose * (kUp * size(index).y / 2.0F);
}

std::unique_ptr<Task> make_task(const v1::Exercise& exercise, const v1::Fit& fit,
                                const assets::SceneContent& content) {
  return make_its_kind({exercise, fit, content});
}

}  // namespace limn::therapy
