#include "shared/therapy/playthrough.h"

#include "shared/model/built_in.h"
#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/model/phrases.h"
#include "shared/model/session.h"
#include "shared/therapy/feedback/comparison.h"
#include "shared/therapy/grasp.h"

namespace limn::therapy {
namespace {

constexpr Seconds kMessageTime{8};

void record_poses(const Body& body, v1::PoseSample& sample) {
  model::assign(*sample.mutable_head(), body.head);
  if (body.gaze) model::assign(*sample.mutable_gaze(), *body.gaze);
  for (const Side side : kSides) {
    const std::optional<Hand>& hand = body.hand(side);
    if (!hand) continue;
    auto& out = side == Side::kLeft ? *sample.mutable_left() : *sample.mutable_right();
    model::assign(*out.mutable_pose(), hand->pose);
    out.set_grip(hand->grip);
  }
}

void record_moves(const model::SceneState& now, model::SceneState& recorded,
                  v1::PoseSample& sample) {
  for (std::uint32_t i = 0; i < now.objects.size(); ++i) {
    const model::ObjectState& object = now.objects[i];
    if (std::exchange(recorded.objects[i], object) == object) continue;
    v1::PoseSample::Thing& thing = *sample.add_moved();
    thing.set_index(i);
    model::assign(*thing.mutable_pose(), object.pose);
    model::assign(*thing.mutable_scale(), object.scale);
    thing.set_glow(object.glow);
  }
}

}  // namespace

v1::Strategy opening_strategy(const v1::Session& session) {
  return session.holds_plain_view() ? model::built_in_strategy("plain")
                                    : first_strategy(session.strategy(), session.comparison());
}

Playthrough::Playthrough(const v1::Session& session, const assets::SceneContent& content)
    : scene_(session.exercise().scene()),
      fit_(session.fit()),
      phrases_(model::completed(session.phrases())),
      side_(model::to_side(session.exercise().task().side())),
      comparison_(session.comparison()),
      strategy_(first_strategy(session.strategy(), comparison_)),
      schedule_(model::in_whole_rounds(session.exercise().task(), comparison_)),
      task_(make_task(session.exercise(), fit_, content)),
      feedback_(scene_, opening_strategy(session)),
      recorded_(model::starting_state(scene_)),
      state_(task_->state()) {
  hold_plain_view(session.holds_plain_view());
  if (comparison_.strategies().empty()) return;
  task_->set_block(block_for(comparison_, 0));
  // Every block's strategy is announced: whoever asked for the session need not know its order.
  *happenings_.records.emplace_back().mutable_strategy_changed() = strategy_;
}

void Playthrough::play(Seconds now, Seconds step, const Body& reported) {
  if (std::exchange(is_waiting_, false)) task_->resume();
  Body body = tracking_.trusted(now, reported, happenings_);
  if (!fit_.eye_gaze()) body.gaze.reset();
  for (const Side side : kSides) {
    if (std::optional<Hand>& hand = body.hand(side); hand && hand->skeleton)
      hand->grip = closure(*hand->skeleton, model::arm_of(fit_, side).grasp());
  }
  v1::PoseSample& sample = *happenings_.records.emplace_back().mutable_poses();
  record_poses(body, sample);
  record_moves(task_->state(), recorded_, sample);

  if (!calibration_) {
    leaning_.watch(now, body.head, seating().head,
                   task_->goal() ? std::optional(task_->aim()) : std::nullopt,
                   model::lean_limit_m(fit_), happenings_);
    body = embodiment().shown(body);
    exercise(now, body);
  } else if (const auto result = calibration_->step(now, body, happenings_)) {
    end_calibration(*result);
  }
  const Schedule::Phase phase = schedule_.phase();
  situation_.update(now, body, *task_, side_,
                    phase == Schedule::Phase::kSetRest || phase == Schedule::Phase::kSummary);
  feedback_.react(now, situation_, happenings_);
  // It is the real hand that holds the controller.
  for (Signal& signal : happenings_.signals) {
    if (signal.hand && !calibration_) signal.hand = embodiment().driver(*signal.hand);
  }
  draw(step, body);
}

void Playthrough::exercise(Seconds now, const Body& body) {
  if (schedule_.advance(now, task_->goal() || is_in_round_))
    happenings_.signals.push_back({v1::SOUND_CLICK, overlay_.caption.pose.position});
  // A new block waits for the end of the rest, so that the last one's feedback is given in full.
  if (next_strategy_ && schedule_.allows_trial() &&
      switch_to(comparison_.strategies(*next_strategy_), model::Asker::kRule)) {
    next_strategy_.reset();
    blended_at_ = now + model::kBlendTime;
  }
  const bool may_start = schedule_.allows_trial() && !next_strategy_ && now >= blended_at_;
  if (auto trial = task_->step(now, body, may_start, happenings_)) end_trial(std::move(*trial));
}

void Playthrough::end_trial(v1::Trial trial) {
  const bool success = trial.outcome() == v1::Trial::SUCCESS;
  situation_.end_trial(trial);
  if (const std::optional<Side> hand = model::to_side(trial.hand()))
    trial.set_mirrored(embodiment().driver(*hand) != *hand);
  if (!comparison_.strategies().empty()) count_in_comparison(trial);
  tracking_.settle(happenings_);
  *happenings_.records.emplace_back().mutable_trial() = std::move(trial);
  schedule_.count(success);
  feedback_.count_trial(success, happenings_);
}

void Playthrough::count_in_comparison(v1::Trial& trial) {
  const std::uint32_t done = trial.number();
  trial.set_round((done - 1) / model::round_trials(comparison_) + 1);
  trial.set_block((done - 1) / comparison_.block_trials() + 1);
  is_in_round_ = done % model::round_trials(comparison_) != 0;
  if (done % comparison_.block_trials() != 0) return;
  // Even a strategy that follows itself starts anew, with its full help.
  next_strategy_ = strategy_for(comparison_, done);
  task_->set_block(block_for(comparison_, done));
}

void Playthrough::wait(Seconds step, const Body& reported) {
  is_waiting_ = true;
  draw(step, embodiment().shown(reported));
}

bool Playthrough::try_switch(const v1::Strategy& strategy) {
  end_comparison();
  return switch_to(strategy, model::Asker::kTherapist);
}

void Playthrough::hold_plain_view(bool is_held) {
  if (is_held == is_plain_held_) return;
  if (is_held) {
    const v1::Strategy before = strategy_;
    try_switch(model::built_in_strategy("plain"));
    strategy_ = before;
  }
  is_plain_held_ = is_held;
  is_strategy_due_ = !is_held;
}

void Playthrough::end_comparison() {
  comparison_.Clear();
  next_strategy_.reset();
  is_in_round_ = false;
  task_->set_block(std::nullopt);
}

bool Playthrough::switch_to(const v1::Strategy& strategy, model::Asker asker) {
  if (!is_plain_held_) {
    if (!feedback_.try_switch(strategy, asker)) return false;
    *happenings_.records.emplace_back().mutable_strategy_changed() = strategy;
  }
  strategy_ = strategy;
  is_strategy_due_ = false;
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
  task_->call_off();
  calibration_.emplace(*side, seating().head.position, model::table_height_m(scene_, fit_));
}

void Playthrough::end_calibration(const v1::Calibrated& result) {
  if (result.has_reach()) {
    *model::arm_of(fit_, calibration_.value().side()).mutable_reach() = result.reach();
    task_->refit(fit_);
  }
  *happenings_.records.emplace_back().mutable_calibrated() = result;
  calibration_.reset();
}

void Playthrough::show_message(const std::string& text) {
  message_ = text;
  message_left_ = text.empty() ? Seconds(0) : kMessageTime;
  if (!text.empty())
    happenings_.signals.push_back({v1::SOUND_CHIME, overlay_.caption.pose.position});
}

void Playthrough::move_to(std::uint32_t viewpoint) {
  if (!scene_.has_scan()) fail("this exercise has no scan of a home, and so no viewpoints");
  if (std::cmp_greater_equal(viewpoint, scene_.scan().viewpoints_size())) {
    fail("the home has no viewpoint {}; its viewpoints are numbered from 0 to {}", viewpoint,
         scene_.scan().viewpoints_size() - 1);
  }
  journey_.head_for(static_cast<model::ViewpointIndex>(viewpoint));
}

std::optional<Goal> Playthrough::goal() const {
  if (calibration_) return calibration_->goal();
  if (!task_->goal()) return std::nullopt;
  Goal goal = embodiment().real_goal(*task_->goal());
  goal.cued = aids_.is_pointing();
  return goal;
}

void Playthrough::draw(Seconds step, const Body& body) {
  if (is_strategy_due_) switch_to(strategy_, model::Asker::kTherapist);
  state_ = task_->state();
  travel(step);
  feedback_.show(step, state_);
  overlay_.hands.clear();
  overlay_.marks.clear();
  hands_.draw(step, body, fit_, overlay_);
  aids_.draw(step, {feedback_.wants(v1::Rule::ARROW), feedback_.wants(v1::Rule::GHOST_HAND)},
             situation_, seating().head, task_->goal(), overlay_);
  calibration_ ? calibration_->draw(overlay_) : task_->draw(overlay_);

  const std::string text = caption();
  model::Caption& shown = overlay_.caption;
  if (!text.empty()) shown.text = text;
  shown.opacity = moved_toward(shown.opacity, text.empty() ? 0 : 0.96F,
                               static_cast<float>(step / model::kBlendTime));
  shown.pose = caption_place(seating());
  message_left_ -= step;
}

void Playthrough::travel(Seconds step) {
  if (journey_.advance(step)) {
    v1::ViewpointChanged& change = *happenings_.records.emplace_back().mutable_viewpoint_changed();
    change.set_viewpoint(number(journey_.viewpoint()));
    change.set_name(scene_.scan().viewpoints(number(journey_.viewpoint())).name());
  }
  model::stand_at(scene_, journey_.viewpoint(), state_);
  overlay_.veil = journey_.veil();
}

std::string Playthrough::caption() const {
  if (message_left_ > Seconds(0)) return message_;
  if (is_waiting_) return phrases_.paused();
  if (calibration_) return calibration_->instruction(phrases_);
  const bool adds_score =
      feedback_.wants(v1::Rule::SCORE) > 0 && schedule_.phase() < Schedule::Phase::kSummary;
  return (adds_score ? schedule_.set_score(phrases_) + "\n" : "") + schedule_.caption(phrases_);
}

}  // namespace limn::therapy
