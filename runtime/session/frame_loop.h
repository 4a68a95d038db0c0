#pragma once

#include <future>
#include <variant>

#include "runtime/session/live_session.h"
#include "runtime/session/stage.h"
#include "shared/base/digest.h"

namespace limn::runtime {

struct Start {
  std::unique_ptr<LiveSession> session;
};

struct Stop {
  v1::SessionEnded how;
};

/// The station's equipment, as the frame thread last saw it.
struct Equipment {
  /// Of the last headset that was connected; empty before the first.
  HeadsetInfo headset;
  std::string graphics_device;
  std::optional<Hindrance> hindrance;
  std::optional<std::string> sound_problem;
};

/// The frame thread. Other threads send it commands that are ready to use, so that it never waits
/// for a disk or a network, and it takes them between frames. Whenever the headset is lost, the
/// session pauses and the loop connects again.
class FrameLoop {
 public:
  using Command = std::variant<Start, v1::Strategy, v1::Control, Stop>;

  /// Fails only if waiting would not help, as when there is no driver.
  FrameLoop(HeadsetSource source, const Pace& pace);

  /// From any thread. Gives the moment at which the command took effect, or throws why it did not.
  std::future<Moment> send(const SessionKey& session, Command command);
  /// From any thread.
  Equipment equipment() const;
  /// From any thread: the therapist is still there. Every command says so too.
  void attend() { attended_at_ = std::chrono::steady_clock::now(); }
  /// Whether the session has paused for want of that, and nothing has been heard since.
  bool is_unattended() const { return is_unattended_; }
  std::uint64_t frame_number() const { return frame_number_; }
  const MirrorFeed& feed() const { return feed_; }

  /// One frame, or a short wait if there can be none.
  void turn();
  /// Ends a running session as interrupted, and refuses later commands.
  void shut_down(const std::string& reason);

 private:
  struct Letter {
    SessionKey session;
    Command command;
    std::promise<Moment> reply;
  };

  /// If `work` finds the headset or the device gone, or faulty, lets go of them.
  void guarded(const std::function<void()>& work);
  void lose_stage(const Hindrance& why);
  void connect();
  void show_session();
  std::optional<Hindrance> current_hindrance();
  void publish_equipment();

  void check_attendance();
  void take_commands();
  void take(Letter& letter);
  Moment start(Start& command);
  Moment obey(const v1::Control& control);
  void apply_switch();
  void end_session(const v1::SessionEnded& how);
  static void refuse(Letter& letter, const std::string& reason);

  HeadsetSource source_;
  Pace pace_;
  MirrorFeed feed_;
  std::optional<Stage> stage_;
  /// Why there is no stage, and when to try for one.
  Hindrance absence_;
  std::chrono::steady_clock::time_point next_try_;

  std::unique_ptr<LiveSession> live_;
  std::atomic<std::uint64_t> frame_number_ = 0;
  std::atomic<std::chrono::steady_clock::time_point> attended_at_;
  std::atomic<bool> is_unattended_ = false;
  /// The newest switch that has not yet been allowed to start.
  std::optional<Letter> switch_;
  /// Takes effect at the end of this frame.
  std::optional<Letter> stop_;

  mutable std::mutex mutex_;
  Equipment equipment_;
  std::vector<Letter> inbox_;
  std::optional<std::string> closed_because_;
};

}  // namespace limn::runtime
