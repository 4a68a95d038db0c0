#pragma once

#include "limn/v1/session.pb.h"
#include "shared/model/look_blender.h"
#include "shared/therapy/calibration.h"
#include "shared/therapy/hand_figures.h"
#include "shared/therapy/seating.h"
#include "shared/therapy/task.h"
#include "shared/therapy/tracking.h"

namespace limn::therapy {

/// All that a session does, as a function of the patient's poses, the therapist's wishes and the
/// time. It knows no headset, no clock and no journal.
class Playthrough {
 public:
  /// The session must be valid.
  explicit Playthrough(const v1::Session& session);

  /// One frame. `now` is on the exercise's clock, and `step` is the time since the last frame.
  void play(Seconds now, Seconds step, const Body& reported);
  /// One frame in which the exercise stands still, and the looks and hands do not.
  void wait(Seconds step, const Body& reported);

  /// False if the change must wait so as not to flash.
  bool try_switch(const v1::Strategy& strategy, const model::Looks& looks);
  void refit(const v1::Fit& fit);
  /// Nothing calls a calibration off.
  void calibrate(std::optional<Side> side);
  void show_message(const std::string& text);

  /// What has happened since this was last called.
  Happenings take_happenings() { return std::exchange(happenings_, {}); }

  Seating seating() const { return seating_of(scene_, fit_); }
  const std::optional<Goal>& goal() const;
  const model::Looks& looks() const { return blender_.looks(); }
  const model::SceneState& state() const { return task_->state(); }
  const model::Overlay& overlay() const { return overlay_; }

 private:
  void end_calibration(const v1::Calibrated& result);
  void draw(Seconds step, const Body& body);
  std::string caption() const;

  v1::Scene scene_;
  v1::Fit fit_;
  v1::Phrases phrases_;
  Tracking tracking_;
  std::unique_ptr<Task> task_;
  std::optional<Calibration> calibration_;
  model::LookBlender blender_;
  HandFigures hands_;
  model::Overlay overlay_;
  Happenings happenings_;
  std::string message_;
  Seconds message_left_{0};
  bool is_waiting_ = false;
};

}  // namespace limn::therapy
