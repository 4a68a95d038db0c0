#include "shared/model/convert.h"
#include "shared/therapy/tasks/kinds.h"

namespace limn::therapy {
namespace {

/// One target lights up. Touching it is a success, and touching another or a distractor is an
/// error. Every target has its turn before any has a second.
class PressTask : public Task {
 public:
  using Task::Task;

 private:
  void lay_out() override;
  Goal begin_trial(v1::Trial& trial) override;
  std::optional<v1::Trial::Outcome> follow(const Body& body, v1::Trial& trial) override;
  void end_trial(std::optional<v1::Trial::Outcome> outcome) override;

  std::vector<Index> touchable_;
  std::vector<Index> waiting_;
  Index lit_{};
};

void PressTask::lay_out() {
  touchable_ = with_role(v1::Object::TARGET);
  for (const Index distractor : with_role(v1::Object::DISTRACTOR)) touchable_.push_back(distractor);
}

Goal PressTask::begin_trial(v1::Trial& trial) {
  if (waiting_.empty()) waiting_ = draw_lot(with_role(v1::Object::TARGET));
  lit_ = waiting_.back();
  waiting_.pop_back();
  state_of(lit_).glow = 1;
  point_at(lit_);
  set_target(trial, lit_);

  Goal goal{.way = {centre(lit_)}, .approach = state_of(lit_).pose.orientation * kUp};
  for (const Index other : touchable_) {
    if (other != lit_) goal.wrong_ends.push_back(centre(other));
  }
  return goal;
}

std::optional<v1::Trial::Outcome> PressTask::follow(const Body& body, v1::Trial& trial) {
  const auto touch = new_touch(body, touchable_);
  if (!touch) return std::nullopt;
  const auto [touched, side] = *touch;
  trial.set_reached(object(touched).name());
  trial.set_hand(model::to_message(side));
  contact(touched, side);
  return touched == lit_ ? v1::Trial::SUCCESS : v1::Trial::ERROR;
}

void PressTask::end_trial(std::optional<v1::Trial::Outcome> outcome) {
  state_of(lit_).glow = 0;
  if (!outcome && is_comparing()) waiting_.insert(waiting_.begin(), lit_);
}

}  // namespace

std::unique_ptr<Task> make(OfKind<v1::Task::PRESS> /*kind*/, const Makings& from) {
  return std::make_unique<PressTask>(from.exercise, from.fit);
}

}  // namespace limn::therapy
