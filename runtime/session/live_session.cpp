#include "runtime/session/live_session.h"

#include "shared/model/convert.h"

namespace limn::runtime {

LiveSession::LiveSession(v1::Session session, assets::SceneContent content,
                         std::shared_ptr<JournalWriter> journal)
    : session_(std::move(session)),
      content_(std::move(content)),
      journal_(std::move(journal)),
      play_(session_, content_) {}

Moment LiveSession::start(const HeadsetInfo& headset) {
  headset_ = headset;
  v1::Record record;
  record.mutable_started()->set_headset(headset.name);
  record.mutable_started()->set_simulated(headset.simulated);
  record.mutable_started()->set_strategy(therapy::opening_strategy(session_).name());
  record.mutable_started()->set_holds_plain_view(session_.holds_plain_view());
  return log(std::move(record));
}

void LiveSession::tick(const std::optional<HeadsetFrame>& frame,
                       const std::optional<Hindrance>& hindrance, const std::string& headset) {
  const bool was_running = !pause_;
  const bool was_stalled = pause_ == Hindrance::STALLED;
  hindrance_ = hindrance;
  headset_.name = headset;
  update_pause();
  if (!frame) {
    // Nobody can see a change of look now, so it need not wait for the one before.
    play_.wait(Seconds(1), {});
    last_tick_.reset();
    return;
  }

  advance_clock(frame->time, was_running && !pause_);
  // The frame that was held up may bear a time from before the stall.
  if (was_stalled) last_tick_.reset();
  ++frame_;
  if (frame->recentred) {
    v1::Record record;
    record.mutable_recentred();
    log(std::move(record));
  }
}

void LiveSession::advance_clock(Seconds headset_time, bool runs) {
  step_ = std::max(headset_time - last_tick_.value_or(headset_time), Seconds(0));
  const bool is_stall = step_ > rhythm_.limit();
  if (std::exchange(last_tick_, headset_time)) rhythm_.observe(step_);
  if (is_stall && runs) record_stall(step_);
  if (is_stall) step_ = Seconds(0);
  shown_ += step_;
  if (runs) time_ += step_;
}

void LiveSession::stall(Seconds so_far) {
  const bool was_running = !pause_;
  hindrance_ = hindrance(Hindrance::STALLED);
  update_pause();
  if (was_running) paused_at_ -= std::chrono::duration_cast<WallClock::duration>(so_far);
}

void LiveSession::record_stall(Seconds gap) {
  stall(gap);
  play_.wait({}, {});
  hindrance_.reset();
  update_pause();
}

void LiveSession::play_unseen(const HeadsetFrame& poses) {
  advance_clock(poses.time, !pause_);
  play(poses);
}

void LiveSession::update_pause() {
  const std::optional<Hindrance> wanted = hindrance_ || !held_ ? hindrance_ : hindrance(*held_);
  const std::optional<Hindrance::Cause> cause =
      wanted ? std::optional(wanted->cause()) : std::nullopt;
  if (cause == pause_) return;
  if (!pause_) paused_at_ = WallClock::now();
  pause_ = cause;

  v1::Record record;
  if (wanted) {
    *record.mutable_paused() = *wanted;
  } else {
    record.mutable_resumed()->set_paused_s(Seconds(WallClock::now() - paused_at_).count());
    record.mutable_resumed()->set_headset(headset_.name);
  }
  log(std::move(record));
}

std::optional<Moment> LiveSession::try_switch(const v1::Strategy& strategy) {
  if (!play_.try_switch(strategy)) return std::nullopt;
  return log_happenings();
}

Moment LiveSession::obey(const v1::Control& control) {
  // First, so that a request that is refused leaves no record.
  if (control.has_viewpoint()) play_.move_to(control.viewpoint());
  v1::Record record;
  *record.mutable_control() = control;
  const Moment moment = log(std::move(record));
  if (control.has_pause())
    held_ = control.pause() ? std::optional(Hindrance::THERAPIST) : std::nullopt;
  if (control.has_unwell()) play_.hold_plain_view(control.unwell());
  if (control.unwell()) held_ = Hindrance::UNWELL;
  if (control.has_fit()) play_.refit(control.fit());
  if (control.has_calibrate()) play_.calibrate(model::to_side(control.calibrate()));
  if (control.skip()) play_.skip_trial();
  if (control.has_message()) play_.show_message(control.message());
  update_pause();
  log_happenings();
  return moment;
}

render::Frame LiveSession::play(const HeadsetFrame& frame) {
  if (pause_) {
    play_.wait(step_, frame.body);
  } else {
    play_.play(time_, step_, frame.body);
  }
  log_happenings();
  return picture(frame.viewer);
}

render::Frame LiveSession::picture(const Viewer& viewer) const {
  return {viewer, play_.looks(),         play_.state(), &play_.overlay(), shown_,
          {},     play_.looks_revision()};
}

void LiveSession::log_detail(const render::Detail& detail) {
  v1::Record record;
  v1::QualityChanged& change = *record.mutable_quality_changed();
  change.set_flow(detail.resolutions.flow);
  change.set_edges(detail.resolutions.edges);
  change.set_shadows(detail.resolutions.shadows);
  change.set_simplify(detail.resolutions.simplify);
  change.set_render_scale(detail.scale);
  change.set_styled_every(detail.styled_every);
  log(std::move(record));
}

std::function<void()> LiveSession::flushing() const {
  return [journal = journal_, last = last_record_] { journal->wait_for(last, Seconds(1)); };
}

std::optional<v1::SessionEnded> LiveSession::due_end() const {
  if (const auto failure = journal_->progress().failure)
    return ending(v1::SessionEnded::INTERRUPTED, *failure);
  if (session_.duration_s() > 0 && time_.count() >= session_.duration_s())
    return ending(v1::SessionEnded::TIME_UP);
  if (play_.is_over()) return ending(v1::SessionEnded::COMPLETED);
  return std::nullopt;
}

Moment LiveSession::end(const v1::SessionEnded& ending) {
  v1::Record record;
  *record.mutable_ended() = ending;
  const Moment moment = log(std::move(record));
  journal_->close();
  return moment;
}

Moment LiveSession::log(v1::Record record) {
  record.set_time_s(time_.count());
  record.set_frame(frame_);
  last_record_ = journal_->append(std::move(record));
  return {frame_, time_, last_record_};
}

Moment LiveSession::log_happenings() {
  therapy::Happenings happenings = play_.take_happenings();
  signals_.insert(signals_.end(), happenings.signals.begin(), happenings.signals.end());
  Moment last{frame_, time_, last_record_};
  for (v1::Record& record : happenings.records) {
    if (record.calibrated().has_reach())
      record.mutable_calibrated()->mutable_reach()->set_simulated(headset_.simulated);
    last = log(std::move(record));
  }
  return last;
}

v1::SessionEnded ending(v1::SessionEnded::Reason reason, const std::string& detail) {
  v1::SessionEnded ended;
  ended.set_reason(reason);
  ended.set_detail(detail);
  return ended;
}

}  // namespace limn::runtime
