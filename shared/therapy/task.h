#pragma once

#include <memory>
#include <optional>
#include <random>
#include <vector>

#include "shared/model/exercise.h"
#include "shared/therapy/body.h"
#include "shared/therapy/goal.h"
#include "shared/therapy/happenings.h"

namespace limn::therapy {

/// Trials, one after another without end, as a function of the patient's poses and the time. This
/// class keeps their order and time limit; a subclass says what the hands must do.
class Task {
 public:
  Task(v1::Exercise exercise, const v1::Fit& fit);
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;
  virtual ~Task() = default;

  void step(Seconds now, const Body& body, Happenings& out);

  /// Calls off the trial under way, unrecorded, and lays the scene out anew.
  void refit(const v1::Fit& fit);
  /// After a pause, in which the hands may have done anything.
  virtual void resume() {}

  const model::SceneState& state() const { return state_; }
  /// Nothing during the rest between trials.
  const std::optional<Goal>& goal() const { return goal_; }

 protected:
  using Index = model::ObjectIndex;

  /// Sets the scene for a trial, and fills in its `item` and `target`.
  virtual Goal begin_trial(v1::Trial& trial) = 0;
  /// Returns the outcome once there is one.
  virtual std::optional<v1::Trial::Outcome> follow(const Body& body, v1::Trial& trial) = 0;
  virtual void end_trial() = 0;
  /// Forgets which objects have had their turn.
  virtual void forget_round() = 0;

  void report(v1::TaskEvent::Kind kind, Index about, std::optional<Side> hand);
  /// Lets the patient hear and feel that a hand has met something.
  void contact(Index with, Side hand);
  /// The objects that have a role, in an order drawn from the task's seed.
  std::vector<Index> shuffled(v1::Object::Role role);

  const v1::Object& object(Index index) const { return exercise_.scene().objects(number(index)); }
  glm::vec3 size(Index index) const;
  glm::vec3 centre(Index index) const;
  model::ObjectState& state_of(Index index) { return state_.objects[number(index)]; }
  const Pose& home_of(Index index) const { return home_.objects[number(index)].pose; }
  const v1::Fit& fit() const { return fit_; }
  void point_at(std::optional<Index> target) { state_.target = target; }

 private:
  v1::Exercise exercise_;
  v1::Fit fit_;
  model::SceneState home_;
  model::SceneState state_;
  std::mt19937 random_;
  v1::Trial trial_;
  std::optional<Goal> goal_;
  Seconds rest_until_{0};
  /// During a step.
  Happenings* out_ = nullptr;
};

/// The exercise must be valid.
std::unique_ptr<Task> make_task(const v1::Exercise& exercise, const v1::Fit& fit = {});

/// The scene as the patient first sees it, with the first trial's target.
model::SceneState opening_state(const v1::Exercise& exercise, const v1::Fit& fit = {});

}  // namespace limn::therapy
