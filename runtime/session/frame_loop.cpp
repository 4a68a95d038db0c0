#include "runtime/session/frame_loop.h"

namespace limn::runtime {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds kIdleTime{20};
constexpr std::chrono::seconds kRetryTime{1};

}  // namespace

FrameLoop::FrameLoop(HeadsetSource source, const Pace& pace)
    : source_(std::move(source)), pace_(pace) {
  try {
    connect();
  } catch (const HeadsetGone& gone) {
    lose_stage(hindrance(gone.cause));
  }
  publish_equipment();
}

std::future<Moment> FrameLoop::send(const SessionKey& session, Command command) {
  const std::scoped_lock lock(mutex_);
  attend();
  if (closed_because_) throw Error(*closed_because_);
  inbox_.push_back({session, std::move(command)});
  return inbox_.back().reply.get_future();
}

Equipment FrameLoop::equipment() const {
  const std::scoped_lock lock(mutex_);
  return equipment_;
}

void FrameLoop::turn() {
  std::optional<HeadsetFrame> frame;
  guarded([&] {
    if (stage_ && live_) {
      for (std::optional<HeadsetFrame> poses;
           !live_->due_end() && (poses = stage_->between_frames(live_->goal()));)
        live_->play_unseen(*poses);
      frame = stage_->begin_frame(live_->goal());
    } else if (stage_) {
      stage_->headset().skip_frame();
    } else if (Clock::now() >= next_try_) {
      connect();
    } else {
      std::this_thread::sleep_for(kIdleTime);
    }
  });
  publish_equipment();
  check_attendance();
  if (live_) live_->tick(frame, current_hindrance(), equipment_.headset.name);
  frame_number_ = live_ ? live_->frame_number() : 0;
  take_commands();
  apply_switch();
  if (!live_) return;

  guarded([&] {
    if (frame) {
      const auto detail =
          stage_.value().end_frame(*frame, live_->play(*frame), live_->frame_number());
      if (detail) live_->log_detail(*detail);
    }
    for (const therapy::Signal& signal : live_->take_signals()) {
      if (frame) stage_.value().give(signal);
    }
  });
  if (stop_) {
    end_session(std::get<Stop>(stop_->command).how);
  } else if (const auto due = live_->due_end()) {
    end_session(*due);
  }
}

void FrameLoop::guarded(const std::function<void()>& work) {
  try {
    work();
  } catch (const HeadsetGone& gone) {
    lose_stage(hindrance(gone.cause));
  } catch (const gpu::DeviceLost&) {
    lose_stage(hindrance(Hindrance::GRAPHICS_LOST));
  } catch (const Error& error) {
    lose_stage(hindrance(Hindrance::FAULT, error.what()));
  }
}

void FrameLoop::lose_stage(const Hindrance& why) {
  stage_.reset();
  absence_ = why;
  next_try_ =
      why.cause() == Hindrance::CLOSED ? Clock::time_point::max() : Clock::now() + kRetryTime;
}

void FrameLoop::connect() {
  stage_.emplace(source_(), pace_, feed_);
  if (live_) show_session();
}

void FrameLoop::show_session() {
  stage_.value().load(live_->content());
  stage_->headset().cast(live_->session().script(), live_->session().exercise().task().seed());
  stage_->headset().recentre(live_->playthrough().seating());
}

std::optional<Hindrance> FrameLoop::current_hindrance() {
  if (!stage_) return absence_;
  const std::optional<Hindrance::Cause> cause = stage_->headset().hindrance();
  return cause ? std::optional(hindrance(*cause)) : std::nullopt;
}

void FrameLoop::publish_equipment() {
  const std::scoped_lock lock(mutex_);
  equipment_.hindrance = current_hindrance();
  if (!stage_) return;
  equipment_.headset = stage_->headset().info();
  equipment_.graphics_device = stage_->headset().device().properties().deviceName;
  equipment_.sound_problem = stage_->sound_problem();
}

void FrameLoop::check_attendance() {
  const Seconds allowed(live_ ? live_->session().unattended_s() : 0);
  is_unattended_ = allowed > Seconds(0) && Clock::now() - attended_at_.load() > allowed;
  if (is_unattended_) live_->pause_unattended();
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
  } else if (const auto* control = std::get_if<v1::Control>(&letter.command)) {
    letter.reply.set_value(obey(*control));
  } else {
    // Only the newest wish matters, and Stop overtakes a change that is still waiting.
    if (switch_) refuse(*switch_, "a later command overtook this change of look");
    switch_.reset();
    (std::holds_alternative<Stop>(letter.command) ? stop_ : switch_) = std::move(letter);
  }
}

Moment FrameLoop::start(Start& command) {
  if (live_) fail("the station is already running a session");
  live_ = std::move(command.session);
  feed_.clear();
  next_try_ = {};
  if (stage_) {
    guarded([&] { show_session(); });
    // A scene that cannot be loaded would fare no better on a new connection.
    if (!stage_ && absence_.cause() == Hindrance::FAULT) {
      live_.reset();
      throw Error(absence_.message());
    }
  }
  attend();
  return live_->start(equipment_.headset);
}

Moment FrameLoop::obey(const v1::Control& control) {
  const therapy::Seating before = live_->playthrough().seating();
  const Moment moment = live_->obey(control);
  const therapy::Seating after = live_->playthrough().seating();
  if (stage_ && (control.recentre() || after != before)) stage_->headset().recentre(after);
  if (control.has_pause() && !control.pause()) next_try_ = {};
  return moment;
}

void FrameLoop::apply_switch() {
  if (!switch_) return;
  if (const std::optional<Moment> moment =
          live_->try_switch(std::get<v1::Strategy>(switch_->command))) {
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
