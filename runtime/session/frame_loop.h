#pragma once

#include <future>
#include <variant>

#include "runtime/session/live_session.h"
#include "runtime/session/mirror.h"
#include "shared/base/digest.h"
#include "shared/render/governor.h"
#include "shared/render/renderer.h"

namespace limn::runtime {

struct Start {
  std::unique_ptr<LiveSession> session;
  std::shared_ptr<const assets::SceneContent> content;
};

struct Switch {
  v1::Strategy strategy;
  model::Looks looks;
};

struct Stop {};

struct Pace {
  /// The finest that the governor may choose.
  render::Resolutions resolutions;
  /// In place of the headset's own.
  std::optional<Seconds> budget;
};

/// The frame thread. Other threads send it commands that are ready to use, so that it never waits
/// for a disk or a network, and it takes them between frames.
class FrameLoop {
 public:
  using Command = std::variant<Start, Switch, Stop>;

  FrameLoop(Headset& headset, const Pace& pace);

  /// From any thread. Gives the moment at which the command took effect, or throws why it did not.
  std::future<Moment> send(const SessionKey& session, Command command);
  const MirrorFeed& feed() const { return feed_; }
  std::uint64_t frame_number() const { return frame_number_; }

  /// Draws frames until `should_stop`, or until the headset fails. Either way, a running session's
  /// journal says that it was interrupted, and later commands are refused.
  void run(const std::function<bool()>& should_stop);

 private:
  struct Letter {
    SessionKey session;
    Command command;
    std::promise<Moment> reply;
  };

  void run_frame();
  void draw(const HeadsetFrame& frame);
  void take_commands();
  void take(Letter& letter);
  Moment start(Start& command);
  void apply_switch();
  void end_session(const v1::SessionEnded& how);
  void shut_down(const std::string& reason);
  static void refuse(Letter& letter, const std::string& reason);

  Headset& headset_;
  Pace pace_;
  render::Governor governor_;
  std::atomic<std::uint64_t> frame_number_ = 0;
  MirrorFeed feed_;
  render::Renderer renderer_;
  Mirror mirror_;
  gpu::FrameRing ring_;
  std::unique_ptr<LiveSession> live_;
  /// The newest switch that has not yet been allowed to start.
  std::optional<Letter> switch_;
  /// Takes effect at the end of this frame.
  std::optional<Letter> stop_;

  std::mutex mutex_;
  std::vector<Letter> inbox_;
  std::optional<std::string> closed_because_;
};

}  // namespace limn::runtime
