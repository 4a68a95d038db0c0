#pragma once

#include "limn/v1/session.pb.h"
#include "shared/therapy/calibration.h"
#include "shared/therapy/embodiment.h"
#include "shared/therapy/feedback/aids.h"
#include "shared/therapy/feedback/feedback.h"
#include "shared/therapy/hand_figures.h"
#include "shared/therapy/journey.h"
#include "shared/therapy/leaning.h"
#include "shared/therapy/seating.h"
#include "shared/therapy/tasks/schedule.h"
#include "shared/therapy/tasks/task.h"
#include "shared/therapy/tracking.h"

namespace limn::therapy {

/// All that a session does, as a function of the patient's poses, the therapist's wishes and the
/// time. It knows no headset, no clock and no journal.
class Playthrough {
 public:
  /// The session must be valid, and `content` its scene's.
  Playthrough(const v1::Session& session, const assets::SceneContent& content);

  /// One moment. `now` is on the exercise's clock, and `step` is the time since the last one.
  void play(Seconds now, Seconds step, const Body& reported);
  /// One moment in which the exercise stands still, and the looks and hands do not.
  void wait(Seconds step, const Body& reported);

  /// False if the change must wait so as not to flash. The therapist's choice ends a comparison.
  bool try_switch(const v1::Strategy& strategy);
  /// While it is held, a strategy is only noted, to be shown afterwards.
  void hold_plain_view(bool is_held);
  void refit(const v1::Fit& fit);
  /// Nothing calls a calibration off.
  void calibrate(std::optional<Side> side);
  void skip_trial() { task_->call_off(); }
  void show_message(const std::string& text);
  /// Fails if the scene has no such viewpoint.
  void move_to(std::uint32_t viewpoint);

  /// What has happened since this was last called.
  Happenings take_happenings() { return std::exchange(happenings_, {}); }

  bool is_over() const { return schedule_.phase() == Schedule::Phase::kOver; }
  const v1::Fit& fit() const { return fit_; }
  Seating seating() const { return seating_of(scene_, fit_); }
  /// For the real hands.
  std::optional<Goal> goal() const;
  const model::Looks& looks() const { return feedback_.looks(); }
  model::LooksRevision looks_revision() const { return feedback_.looks_revision(); }
  const model::SceneState& state() const { return state_; }
  const model::Overlay& overlay() const { return overlay_; }

 private:
  void exercise(Seconds now, const Body& body);
  void end_trial(v1::Trial trial);
  void count_in_comparison(v1::Trial& trial);
  bool switch_to(const v1::Strategy& strategy, model::Asker asker);
  void end_comparison();
  void end_calibration(const v1::Calibrated& result);
  void draw(Seconds step, const Body& body);
  void travel(Seconds step);
  std::string caption() const;
  Embodiment embodiment() const { return {fit_, seating().head.position}; }

  v1::Scene scene_;
  v1::Fit fit_;
  v1::Phrases phrases_;
  std::optional<Side> side_;
  v1::Comparison comparison_;
  /// The comparison's next strategy, until it may show.
  std::optional<int> next_strategy_;
  /// A block's first trial waits until nothing is left of the last block's look.
  Seconds blended_at_{0};
  bool is_in_round_ = false;
  /// The last that was asked for, and whether it has yet to show.
  v1::Strategy strategy_;
  bool is_strategy_due_ = false;
  bool is_plain_held_ = false;

  Tracking tracking_;
  Leaning leaning_;
  Schedule schedule_;
  std::unique_ptr<Task> task_;
  std::optional<Calibration> calibration_;
  Situation situation_;
  Feedback feedback_;
  Journey journey_;
  Happenings happenings_;
  model::SceneState recorded_;
  bool is_waiting_ = false;

  HandFigures hands_;
  Aids aids_;
  model::SceneState state_;
  model::Overlay overlay_;
  std::string message_;
  Seconds message_left_{0};
};

/// What its first frame is drawn with.
v1::Strategy opening_strategy(const v1::Session& session);

}  // namespace limn::therapy
