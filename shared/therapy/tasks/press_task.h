#pragma once

#include "shared/therapy/tasks/task.h"

namespace limn::therapy {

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

}  // namespace limn::therapy
