#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "shared/assets/scene_content.h"
#include "shared/base/random.h"
#include "shared/model/overlay.h"
#include "shared/therapy/body.h"
#include "shared/therapy/goal.h"
#include "shared/therapy/happenings.h"
#include "shared/therapy/tasks/block.h"

namespace limn::therapy {

/// Trials, as a function of the patient's poses and the time. This class keeps their numbers and
/// time limit; a subclass says what the hands must do with the objects that have a role.
class Task {
 public:
  Task(v1::Exercise exercise, const v1::Fit& fit);
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;
  virtual ~Task() = default;

  /// Starts a trial if there is none and it `may_start`. Returns a trial that has ended, which is
  /// for the caller to record.
  std::optional<v1::Trial> step(Seconds now, const Body& body, bool may_start, Happenings& out);

  /// Ends the trial under way with no outcome. Its number is used again.
  void call_off();
  /// The same if things may have to move, and lays them out anew. What is done stays done.
  void refit(const v1::Fit& fit);
  /// After a pause, in which the hands may have done anything.
  virtual void resume() {}
  /// Sets the targets of the next trials, once the last block's are used up. Each gets one trial,
  /// whatever the patient does, so equal blocks have equal targets. Nothing ends the comparison.
  void set_block(std::optional<Block> block) { block_ = block; }

  const model::SceneState& state() const { return state_; }
  /// Nothing between trials.
  const std::optional<Goal>& goal() const { return goal_; }
  /// Where the hand should go next.
  virtual glm::vec3 aim() const { return centre(state_.target.value()); }
  virtual bool is_holding() const { return false; }
  /// Adds what the patient must see and is no object.
  virtual void draw(model::Overlay& /*overlay*/) const {}

 protected:
  using Index = model::ObjectIndex;

  static constexpr float kHiddenScale = 1e-4F;

  /// Called first, and after each `refit`, with every object at home.
  virtual void lay_out() = 0;
  /// Sets the scene for a trial, and calls `point_at`.
  virtual Goal begin_trial(v1::Trial& trial) = 0;
  /// Gets only the hands that the task uses. Returns the outcome once there is one.
  virtual std::optional<v1::Trial::Outcome> follow(const Body& body, v1::Trial& trial) = 0;
  /// With nothing if it was called off.
  virtual void end_trial(std::optional<v1::Trial::Outcome> outcome) = 0;
  /// At every step, in a trial or not.
  virtual void animate(Seconds /*step*/) {}

  v1::Record& record() { return out_->records.emplace_back(); }
  void report(v1::TaskEvent::Kind kind, Index about, std::optional<Side> hand);
  /// Lets the patient hear and feel that a hand has met something.
  void contact(Index with, Side hand);
  void set_target(v1::Trial& trial, Index target) const;
  void point_at(std::optional<Index> target) { state_.target = target; }

  bool is_comparing() const { return block_.has_value(); }
  /// `things` in a random order. In a comparison, only those that the block comes to next.
  std::vector<Index> draw_lot(std::vector<Index> things);
  /// The same in two steps, for a task that has its own way to mix them with `random()`.
  void begin_lot(std::size_t things);
  std::vector<Index> end_lot(const std::vector<Index>& mixed);
  void hide(Index index) { state_of(index).scale = glm::vec3(kHiddenScale); }

  /// In the scene's order.
  std::vector<Index> with_role(v1::Object::Role role) const;
  /// The one of `objects` that a hand has come to touch in this step, having touched none before.
  std::optional<std::pair<Index, Side>> new_touch(const Body& body,
                                                  const std::vector<Index>& objects);

  const v1::Exercise& exercise() const { return exercise_; }
  const v1::Fit& fit() const { return fit_; }
  Random& random() { return random_; }
  Seconds now() const { return now_; }
  const v1::Object& object(Index index) const { return exercise_.scene().objects(number(index)); }
  glm::vec3 size(Index index) const;
  glm::vec3 centre(Index index) const;
  model::ObjectState& state_of(Index index) { return state_.objects[number(index)]; }
  const model::ObjectState& home_of(Index index) const { return home_.objects[number(index)]; }

 private:
  bool touches(const Hand& hand, Index index) const;
  void close_trial(std::optional<v1::Trial::Outcome> outcome);

  v1::Exercise exercise_;
  v1::Fit fit_;
  model::SceneState home_;
  model::SceneState state_;
  bool is_laid_out_ = false;
  Random random_;
  /// What is left of it to draw.
  std::optional<Block> block_;
  Seconds now_{0};
  v1::Trial trial_;
  std::uint32_t trials_begun_ = 0;
  std::uint32_t trials_ended_ = 0;
  std::optional<Goal> goal_;
  /// A hand that still rests on something must leave it before it can touch again.
  std::array<bool, 2> touching_{};
  /// During a step.
  Happenings* out_ = nullptr;
};

/// The exercise must be valid. Things collide with the triangles of `content`, if it has any.
std::unique_ptr<Task> make_task(const v1::Exercise& exercise, const v1::Fit& fit,
                                const assets::SceneContent& content);

}  // namespace limn::therapy
