#pragma once

#include "runtime/headset/headset.h"
#include "runtime/session/mirror.h"
#include "runtime/sound/speaker.h"
#include "shared/render/pacing/governor.h"
#include "shared/render/renderer.h"
#include "shared/therapy/happenings.h"

namespace limn::runtime {

struct Pace {
  /// The finest that the governor may choose.
  render::Resolutions resolutions;
  /// In place of the headset's own.
  std::optional<Seconds> budget;
  render::ScanSettings scan;
  /// How long any call may take before it is a stall, in place of what the frames' rhythm suggests.
  std::optional<Seconds> patience;
};

/// A connected headset, and all that lives and dies with it. A session outlives any number of
/// these.
class Stage {
 public:
  Stage(std::unique_ptr<Headset> headset, const Pace& pace, MirrorFeed& feed);

  Headset& headset() { return *headset_; }
  const std::optional<std::string>& sound_problem() const { return sound_problem_; }

  /// Takes a session's scene. It also looks for an audio device again, if it has none.
  void load(const assets::SceneContent& content);

  /// Poses to play without drawing, for as long as the device is busy and the headset has any.
  std::optional<HeadsetFrame> between_frames(const std::optional<therapy::Goal>& goal);
  std::optional<HeadsetFrame> begin_frame(const std::optional<therapy::Goal>& goal);
  /// Draws and submits. Returns the detail of the frames to come, if the governor has changed it.
  std::optional<render::Detail> end_frame(const HeadsetFrame& frame, const render::Frame& picture,
                                          std::uint64_t number);
  /// What the device spent on the frame before last.
  Seconds frame_cost() const { return frame_cost_; }
  void give(const therapy::Signal& signal);

 private:
  void find_speaker();

  std::unique_ptr<Headset> headset_;
  Pace pace_;
  std::optional<Speaker> speaker_;
  std::optional<std::string> sound_problem_;
  render::Governor governor_;
  render::Renderer renderer_;
  Seconds frame_cost_{0};
  Mirror mirror_;
  gpu::FrameRing ring_;
};

}  // namespace limn::runtime
