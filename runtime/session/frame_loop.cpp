#include "runtime/session/frame_loop.h"

namespace limn::runtime {

FrameLoop::FrameLoop(Headset& headset, const Pace& pace)
    : headset_(headset),
      pace_(pace),
      governor_(pace.resolutions),
      renderer_(headset.device(), {.eye = headset.info().eye,
                                   .format = headset.info().format,
                                   .resolutions = pace.resolutions}),
      mirror_(headset.device(), headset.info(), feed_),
      ring_(headset.device()) {}

std::future<Moment> FrameLoop::send(const SessionKey& session, Command command) {
  const std::scoped_lock lock(mutex_);
  if (closed_because_) throw Error(*closed_because_);
  inbox_.push_back({session, std::move(command)});
  return inbox_.back().reply.get_future();
}

void FrameLoop::run(const std::function<bool()>& should_stop) {
  try {
    while (!should_stop()) run_frame();
  } catch (const std::exception& error) {
    shut_down(error.what());
    throw;
  }
  shut_down("the station was shut down");
}

void FrameLoop::run_frame() {
  if (!live_) {
    headset_.skip_frame();
    take_commands();
    return;
  }

  // Both waits come first, so that poses and commands are as fresh as they can be.
  ring_.wait_for_slot();
  const std::optional<HeadsetFrame> frame = headset_.begin_frame(live_->goal());
  if (frame) {
    live_->tick(frame->time);
  } else {
    live_->pause();
  }
  frame_number_ = live_->frame_number();
  take_commands();
  apply_switch();

  if (frame) draw(*frame);
  if (stop_) {
    end_session(ending(v1::SessionEnded::STOPPED));
  } else if (const auto due = live_->due_end()) {
    end_session(*due);
  }
}

void FrameLoop::draw(const HeadsetFrame& frame) {
  const gpu::Slot slot = ring_.begin();
  renderer_.set_detail(governor_.detail());
  const Extent drawn = renderer_.draw(slot, live_->play(frame.viewer, frame.body), frame.image);
  mirror_.record(slot, frame, drawn, live_->frame_number());
  ring_.submit();
  headset_.end_frame(drawn);

  for (const gpu::Lap& earlier_frame : renderer_.laps()) {
    if (governor_.observe(earlier_frame.time, pace_.budget.value_or(frame.budget)))
      live_->log_detail(governor_.detail());
  }
}

void FrameLoop::take_commands() {
  std::vector<Letter> letters;
  {
    const std::scoped_lock lock(mutex_);
    letters.swap(inbox_);
  }
  for (Letter& letter : letters) {
    try {
      take(letter);
    } catch (const Error& error) {
      refuse(letter, error.what());
    }
  }
}

void FrameLoop::take(Letter& letter) {
  if (auto* command = std::get_if<Start>(&letter.command)) {
    letter.reply.set_value(start(*command));
  } else if (!live_ || stop_ || live_->session().key() != letter.session.text()) {
    fail("that session is not running");
  } else {
    // Only the newest wish matters, and Stop overtakes a change that is still waiting.
    if (switch_) refuse(*switch_, "a later command overtook this change of look");
    switch_.reset();
    (std::holds_alternative<Stop>(letter.command) ? stop_ : switch_) = std::move(letter);
  }
}

Moment FrameLoop::start(Start& command) {
  if (live_) fail("the station is already running a session");
  ring_.finish();
  renderer_.load(*command.content);
  renderer_.rehearse();
  governor_ = render::Governor(pace_.resolutions);
  frame_number_ = 0;
  headset_.seat(command.session->session().exercise());
  mirror_.clear();
  live_ = std::move(command.session);
  return live_->start(headset_.info().name, headset_.info().simulated);
}

void FrameLoop::apply_switch() {
  if (!switch_) return;
  const auto& [strategy, looks] = std::get<Switch>(switch_->command);
  if (const std::optional<Moment> moment = live_->try_switch(strategy, looks)) {
    switch_->reply.set_value(*moment);
    switch_.reset();
  }
}

void FrameLoop::end_session(const v1::SessionEnded& how) {
  const Moment moment = live_->end(how);
  if (stop_) stop_->reply.set_value(moment);
  if (switch_) refuse(*switch_, "the session ended first");
  stop_.reset();
  switch_.reset();
  live_.reset();
}

void FrameLoop::shut_down(const std::string& reason) {
  if (live_) end_session(ending(v1::SessionEnded::INTERRUPTED, reason));
  const std::scoped_lock lock(mutex_);
  closed_because_ = reason;
  for (Letter& letter : inbox_) refuse(letter, reason);
  inbox_.clear();
}

void FrameLoop::refuse(Letter& letter, const std::string& reason) {
  letter.reply.set_exception(std::make_exception_ptr(Error(reason)));
}

}  // namespace limn::runtime
