#include "shared/therapy/playthrough.h"

#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/model/phrases.h"
#include "shared/therapy/grasp.h"

namespace limn::therapy {
namespace {

constexpr Seconds kMessageTime{8};

void record_poses(const Body& body, v1::PoseSample& sample) {
  model::assign(*sample.mutable_head(), body.head);
  for (const Side side : kSides) {
    const std::optional<Hand>& hand = body.hand(side);
    if (!hand) continue;
    auto& out = side == Side::kLeft ? *sample.mutable_left() : *sample.mutable_right();
    model::assign(*out.mutable_pose(), hand->pose);
    out.set_grip(hand->grip);
  }
}

/// Just above the work, where it is read without hiding it.
Pose caption_place(const Pose& head) {
  constexpr float kDistanceM = 1.2F;
  return head * Pose{{}, glm::angleAxis(glm::radians(19.0F), kRight)} * Pose{kAhead * kDistanceM};
}

}  // namespace

Playthrough::Playthrough(const v1::Session& session)
    : scene_(session.exercise().scene()),
      fit_(session.fit()),
      phrases_(model::completed(session.phrases())),
      task_(make_task(session.exercise(), fit_)),
      blender_(model::looks_of(session.strategy(), scene_)) {}

void Playthrough::play(Seconds now, Seconds step, const Body& reported) {
  if (std::exchange(is_waiting_, false)) task_->resume();
  Body body = tracking_.trusted(now, reported, happenings_);
  for (const Side side : kSides) {
    if (std::optional<Hand>& hand = body.hand(side); hand && hand->skeleton)
      hand->grip = closure(*hand->skeleton, model::arm_of(fit_, side).grasp());
  }
  record_poses(body, *happenings_.records.emplace_back().mutable_poses());

  if (!calibration_) {
    task_->step(now, body, happenings_);
  } else if (const auto result = calibration_->step(now, body, happenings_)) {
    end_calibration(*result);
  }
  draw(step, body);
}

void Playthrough::wait(Seconds step, const Body& reported) {
  is_waiting_ = true;
  draw(step, reported);
}

bool Playthrough::try_switch(const v1::Strategy& strategy, const model::Looks& looks) {
  if (!blender_.try_change(looks)) return false;
  *happenings_.records.emplace_back().mutable_strategy_changed() = strategy;
  return true;
}

void Playthrough::refit(const v1::Fit& fit) {
  const v1::Fit before = std::exchange(fit_, fit);
  for (const Side side : kSides) {
    if (!model::arm_of(fit, side).has_reach() && model::arm_of(before, side).has_reach())
      *model::arm_of(fit_, side).mutable_reach() = model::arm_of(before, side).reach();
  }
  task_->refit(fit_);
}

void Playthrough::calibrate(std::optional<Side> side) {
  if (calibration_) {
    v1::Calibrated called_off;
    called_off.set_hand(model::to_message(calibration_->side()));
    end_calibration(called_off);
  }
  if (!side) return;
  task_->refit(fit_);
  calibration_.emplace(*side, seating().head.position, model::table_height_m(scene_, fit_));
}

void Playthrough::end_calibration(const v1::Calibrated& result) {
  if (result.has_reach())
    *model::arm_of(fit_, calibration_.value().side()).mutable_reach() = result.reach();
  *happenings_.records.emplace_back().mutable_calibrated() = result;
  calibration_.reset();
  task_->refit(fit_);
}

void Playthrough::show_message(const std::string& text) {
  message_ = text;
  message_left_ = text.empty() ? Seconds(0) : kMessageTime;
  if (!text.empty())
    happenings_.signals.push_back({v1::SOUND_CHIME, overlay_.caption.pose.position});
}

const std::optional<Goal>& Playthrough::goal() const {
  return calibration_ ? calibration_->goal() : task_->goal();
}

void Playthrough::draw(Seconds step, const Body& body) {
  blender_.advance(step);
  overlay_.hands.clear();
  overlay_.marks.clear();
  hands_.draw(step, body, fit_, overlay_);
  if (calibration_) calibration_->draw(overlay_);

  const std::string text = caption();
  model::Caption& shown = overlay_.caption;
  if (!text.empty()) shown.text = text;
  shown.opacity = moved_toward(shown.opacity, text.empty() ? 0 : 0.94F,
                               static_cast<float>(step / model::kBlendTime));
  shown.pose = caption_place(seating().head);
  message_left_ -= step;
}

std::string Playthrough::caption() const {
  if (message_left_ > Seconds(0)) return message_;
  if (is_waiting_) return phrases_.paused();
  return calibration_ ? calibration_->instruction(phrases_) : "";
}

}  // namespace limn::therapy
