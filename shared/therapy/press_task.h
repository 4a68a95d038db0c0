#pragma once

#include "shared/therapy/task.h"

namespace limn::therapy {

/// One target lights up. Touching it is a success, and touching another is an error. Every target
/// has its turn before any has a second.
class PressTask : public Task {
 public:
  using Task::Task;

 private:
  Goal begin_trial(v1::Trial& trial) override;
  std::optional<v1::Trial::Outcome> follow(const Body& body, v1::Trial& trial) override;
  void end_trial() override;
  void forget_round() override { waiting_.clear(); }

  std::optional<Index> touched_by(const Hand& hand) const;

  std::vector<Index> targets_ = shuffled(v1::Object::TARGET);
  std::vector<Index> waiting_;
  Index lit_{};
  /// A hand that still rests on a button must leave it before it can press.
  std::array<bool, 2> touching_{};
};

}  // namespace limn::therapy
