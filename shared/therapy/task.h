#pragma once

#include <memory>
#include <optional>
#include <random>
#include <vector>

#include "limn/v1/journal.pb.h"
#include "shared/base/units.h"
#include "shared/model/exercise.h"
#include "shared/therapy/body.h"

namespace limn::therapy {

/// What a person would understand, from looking, that the present trial asks of them.
struct Goal {
  std::uint32_t trial = 0;
  /// What to pick up first, if anything.
  std::optional<glm::vec3> item;
  glm::vec3 destination{0};
  /// A destination that could be mistaken for it.
  glm::vec3 wrong_destination{0};
};

/// Trials, one after another without end, as a function of the patient's poses and the time. This
/// class keeps their order and time limit; a subclass says what the hands must do.
class Task {
 public:
  explicit Task(v1::Exercise exercise);
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;
  virtual ~Task() = default;

  /// Returns the events and finished trials of this moment, without their numbers and times.
  std::vector<v1::Record> step(Seconds now, const Body& body);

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

  void report(v1::TaskEvent::Kind kind, Index about, std::optional<Side> hand);
  /// The objects that have a role, in an order drawn from the task's seed.
  std::vector<Index> shuffled(v1::Object::Role role);

  const v1::Object& object(Index index) const { return exercise_.scene().objects(number(index)); }
  glm::vec3 size(Index index) const;
  glm::vec3 centre(Index index) const;
  model::ObjectState& state_of(Index index) { return state_.objects[number(index)]; }
  void point_at(std::optional<Index> target) { state_.target = target; }

 private:
  v1::Exercise exercise_;
  model::SceneState state_;
  std::mt19937 random_;
  v1::Trial trial_;
  std::optional<Goal> goal_;
  Seconds rest_until_{0};
  std::vector<v1::Record> records_;
};

v1::Side to_message(std::optional<Side> side);

/// The exercise must be valid.
std::unique_ptr<Task> make_task(const v1::Exercise& exercise);

/// The scene as the patient first sees it, with the first trial's target.
model::SceneState opening_state(const v1::Exercise& exercise);

}  // namespace limn::therapy
