#include "shared/therapy/task.h"

#include <utility>

#include "shared/model/convert.h"
#include "shared/therapy/arrangement.h"
#include "shared/therapy/place_task.h"
#include "shared/therapy/press_task.h"

namespace limn::therapy {
namespace {

constexpr Seconds kRest{0.6};

}  // namespace

Task::Task(v1::Exercise exercise, const v1::Fit& fit)
    : exercise_(std::move(exercise)),
      fit_(fit),
      home_(arrange(exercise_, fit)),
      state_(home_),
      random_(exercise_.task().seed()) {}

void Task::step(Seconds now, const Body& body, Happenings& out) {
  out_ = &out;
  if (!goal_) {
    if (now < rest_until_) return;
    const std::uint32_t next = trial_.number() + 1;
    trial_.Clear();
    trial_.set_number(next);
    trial_.set_start_s(now.count());
    goal_ = begin_trial(trial_);
    goal_->serial = next;
    report(v1::TaskEvent::TRIAL_STARTED, state_.target.value(), std::nullopt);
  }

  std::optional<v1::Trial::Outcome> outcome = follow(body, trial_);
  if (!outcome && now.count() - trial_.start_s() >= exercise_.task().trial_limit_s()) {
    outcome = v1::Trial::TIMEOUT;
  }
  if (outcome) {
    trial_.set_outcome(*outcome);
    *out_->records.emplace_back().mutable_trial() = trial_;
    end_trial();
    goal_.reset();
    state_.target.reset();
    rest_until_ = now + kRest;
  }
}

void Task::refit(const v1::Fit& fit) {
  if (goal_) end_trial();
  forget_round();
  goal_.reset();
  fit_ = fit;
  state_ = home_ = arrange(exercise_, fit);
}

void Task::report(v1::TaskEvent::Kind kind, Index about, std::optional<Side> hand) {
  v1::TaskEvent& event = *out_->records.emplace_back().mutable_task_event();
  event.set_kind(kind);
  event.set_trial(trial_.number());
  event.set_object(object(about).name());
  event.set_hand(model::to_message(hand));
}

void Task::contact(Index with, Side hand) {
  out_->signals.push_back({v1::SOUND_CLICK, centre(with), 0.4F, hand});
}

std::vector<Task::Index> Task::shuffled(v1::Object::Role role) {
  // Not std::shuffle, whose order for a given seed differs between standard libraries.
  std::vector<Index> order;
  for (int i = 0; i < exercise_.scene().objects_size(); ++i) {
    if (exercise_.scene().objects(i).role() != role) continue;
    order.push_back(static_cast<Index>(i));
    std::swap(order.back(), order[random_() % order.size()]);
  }
  return order;
}

glm::vec3 Task::size(Index index) const { return model::to_glm(object(index).size_m()); }

glm::vec3 Task::centre(Index index) const {
  return state_.objects[number(index)].pose * (kUp * size(index).y / 2.0F);
}

std::unique_ptr<Task> make_task(const v1::Exercise& exercise, const v1::Fit& fit) {
  if (exercise.task().kind() == v1::Task::PRESS) return std::make_unique<PressTask>(exercise, fit);
  return std::make_unique<PlaceTask>(exercise, fit);
}

model::SceneState opening_state(const v1::Exercise& exercise, const v1::Fit& fit) {
  const std::unique_ptr<Task> task = make_task(exercise, fit);
  Happenings ignored;
  task->step(Seconds(0), {}, ignored);
  return task->state();
}

}  // namespace limn::therapy
