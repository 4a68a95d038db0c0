#pragma once

#include "studio/app/plans.h"

namespace limn::ui {

/// A patient's plan and fit, saved as they change, with what they were before each change.
class PlanHistory {
 public:
  explicit PlanHistory(app::Workspace& workspace) : workspace_(workspace) {}

  /// Reads them again. There is then nothing to undo if the patient, their side, their plan or
  /// their fit is not as it was.
  void open(const db::Patient& patient);

  const db::Plan& plan() const { return now_.plan; }
  /// Of the step that is chosen.
  int index() const { return now_.index; }
  void choose(int index) { now_.index = index; }

  void change(const db::Plan& plan, int index);
  void change(const v1::Fit& fit);

  bool can_undo() const { return !past_.empty(); }
  bool can_redo() const { return !future_.empty(); }
  void undo() { travel(past_, future_); }
  void redo() { travel(future_, past_); }

 private:
  struct State {
    db::Plan plan;
    /// Without its reaches, which are measured and not chosen.
    v1::Fit fit;
    int index = 0;
  };

  State read(int index) const;
  bool has_plan_of(const State& state) const;
  bool has_fit_of(const State& state) const;
  void push(const State& next);
  void travel(std::vector<State>& from, std::vector<State>& to);
  /// Returns how it was.
  State become(const State& next);

  app::Workspace& workspace_;
  db::Patient patient_;
  State now_;
  std::vector<State> past_;
  std::vector<State> future_;
};

}  // namespace limn::ui
