#include "runtime/session/stage.h"

namespace limn::runtime {
namespace {

render::Settings settings_for(const HeadsetInfo& headset, const Pace& pace) {
  return {.eye = headset.eye,
          .views = headset.views,
          .format = headset.format,
          .resolutions = pace.resolutions,
          .passthrough = headset.passthrough,
          .reprojected_scale = render::Governor::kLeastScale,
          .view_surfaces = Mirror::surfaces_size(headset),
          .scan = pace.scan,
          .depth_format = headset.depth_format,
          .rehearses = true};
}

/// A simulated headset keeps a pace of its own, and a runtime may slow one that is not in use.
std::optional<render::Showing> showing_of(const HeadsetFrame& frame, const Headset& headset,
                                          Seconds budget) {
  if (headset.info().simulated || headset.hindrance()) return std::nullopt;
  return render::Showing{frame.time, std::max(frame.budget, budget)};
}

}  // namespace

Stage::Stage(std::unique_ptr<Headset> headset, const Pace& pace, MirrorFeed& feed)
    : headset_(std::move(headset)),
      pace_(pace),
      governor_(pace.resolutions),
      renderer_(headset_->device(), settings_for(headset_->info(), pace)),
      mirror_(headset_->device(), headset_->info(), feed),
      ring_(headset_->device()) {
  find_speaker();
}

void Stage::load(const assets::SceneContent& content) {
  ring_.finish();
  renderer_.load(content);
  governor_ = render::Governor(pace_.resolutions);
  mirror_.clear();
  find_speaker();
}

std::optional<HeadsetFrame> Stage::between_frames(const std::optional<therapy::Goal>& goal) {
  return ring_.is_idle() ? std::nullopt : headset_->between_frames(goal);
}

std::optional<HeadsetFrame> Stage::begin_frame(const std::optional<therapy::Goal>& goal) {
  // Both waits come first, so that poses and commands are as fresh as they can be.
  ring_.wait_for_slot();
  std::optional<HeadsetFrame> frame = headset_->begin_frame(goal);
  if (!frame) governor_.skip();
  return frame;
}

std::optional<render::Detail> Stage::end_frame(const HeadsetFrame& frame,
                                               const render::Frame& picture, std::uint64_t number) {
  const gpu::Slot slot = ring_.begin();
  const Seconds budget = pace_.budget.value_or(frame.budget);
  const Extent size = render::scaled(headset_->info().eye, governor_.detail().scale);
  const render::Outputs outputs{.colour = frame.image,
                                .depth = frame.depth,
                                .view_surfaces = mirror_.plan(slot, frame, size, number)};
  const render::Drawn drawn = renderer_.draw(
      slot, picture, outputs, {governor_.detail(), governor_.filled_share() * budget});
  if (outputs.view_surfaces) mirror_.copy(slot, frame, outputs.view_surfaces->part);
  frame_cost_ = drawn.fixed_cost;
  ring_.submit();
  const auto is_real = [](const v1::Preset& look) { return look.passthrough().strength() > 0; };
  headset_->end_frame({drawn.size, std::ranges::any_of(picture.looks, is_real)});
  if (speaker_) speaker_->listen_from(frame.viewer.head);

  const bool changed =
      !drawn.laps.empty() &&
      governor_.observe(drawn.fixed_cost, budget, showing_of(frame, *headset_, budget));
  return changed ? std::optional(governor_.detail()) : std::nullopt;
}

void Stage::give(const therapy::Signal& signal) {
  if (speaker_) speaker_->play(signal.sound, signal.from);
  for (const Side side : kSides) {
    if (signal.vibration > 0 && signal.hand.value_or(side) == side)
      headset_->vibrate(side, signal.vibration);
  }
}

void Stage::find_speaker() {
  if (!headset_->info().has_wearer || (speaker_ && speaker_->is_connected())) return;
  try {
    speaker_.emplace();
    sound_problem_.reset();
  } catch (const Error& error) {
    sound_problem_ = error.what();
  }
}

}  // namespace limn::runtime
