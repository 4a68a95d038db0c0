#include "shared/render/warp/reprojection.h"

namespace limn::render {

Reprojection::Reprojection(const PassContext& context, const Settings& settings, Chain& room,
                           Chain fresh)
    : context_(context),
      room_(room),
      carry_(context, settings.eye),
      warp_(context, settings.eye, settings.format),
      fresh_(std::move(fresh)),
      room_surfaces_(context.texels({room.surface_words()})),
      warped_(context.texels({warp_.warped()})),
      backdrop_(context.pipelines.get(
          {"filter",
           "backdrop",
           {},
           surface_targets(gpu::Write::kNothing, gpu::Write::kAll, gpu::Write::kNothing),
           gpu::Depth::kTestAndWrite,
           context.views})) {}

void Reprojection::load(const v1::Scene& scene) {
  in_hand_.emplace(scene);
  forget_room();
}

void Reprojection::forget_room() {
  styling_.reset();
  showing_.reset();
}

void Reprojection::draw(GeometryPass& geometry, const Frame& frame, const Recording& recording,
                        int styled_every) {
  InHand& in_hand = in_hand_.value();
  in_hand.update(frame);
  // The patient has been moved, in the dark, and must not see the old place again.
  if (std::exchange(home_, frame.scene.home) != frame.scene.home) forget_room();
  // With nothing to warp yet, the first room is styled at once.
  style_room(geometry, frame, recording, showing_ ? styled_every : 1);
  warp_.draw(recording.slot, showing_.value(), {frame.viewer.eyes, recording.size},
             recording.output);
  recording.lap("warp");

  const auto backdrop = [this, &recording](int tier) {
    context_.bindings.bind(recording.slot.commands, warped_, tier);
    cover_view(recording.slot.commands, backdrop_);
  };
  const shader::Globals globals = geometry.draw(
      fresh_, frame, recording, {Selection::Part::kInHand, &in_hand.fresh()}, backdrop);
  fresh_.filter(recording, globals);
}

void Reprojection::style_room(GeometryPass& geometry, const Frame& frame,
                              const Recording& recording, int styled_every) {
  if (styling_) {
    context_.bindings.bind_globals(recording.slot, styling_->globals, Age::kEarlier);
  } else {
    in_hand_.value().begin_room();
    styling_ = {
        geometry.draw(room_, frame, recording, {Selection::Part::kRoom, &in_hand_->left_out()}),
        {frame.viewer.eyes, recording.size},
        recording.resolutions,
        {0, styled_every}};
  }
  Recording room = recording;
  room.size = styling_->shot.size;
  room.resolutions = styling_->resolutions;
  room.output = warp_.colour();
  room_.filter(room, styling_->globals, styling_->next);
  if (++styling_->next.index < styling_->next.count) return;

  gpu::transition(recording.slot.commands, room.output, gpu::Use::kAttachment, gpu::Use::kSampled);
  carry_.run(recording.slot.commands, room_surfaces_, gpu::Rect::of(room.size), styling_->globals,
             warp_.surfaces(), room.size, gpu::Use::kSampled);
  recording.lap("carry");
  in_hand_.value().show_room();
  showing_ = styling_->shot;
  styling_.reset();
}

}  // namespace limn::render
