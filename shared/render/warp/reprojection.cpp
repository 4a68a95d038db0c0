#include "shared/render/warp/reprojection.h"

namespace limn::render {
namespace {

Settings shrunk(Settings settings) {
  settings.eye = scaled(settings.eye, settings.reprojected_scale);
  return settings;
}

VkPipeline backdrop_pipeline(const Kit& kit) {
  gpu::PipelineSpec spec{"filter", "backdrop", {}, {}, gpu::Depth::kTestAndWrite, kit.views};
  for (const VkFormat format : kSurfaceFormats)
    spec.colours.emplace_back(format, format == kWords ? gpu::Write::kAll : gpu::Write::kNothing);
  return kit.pipelines.get(spec);
}

}  // namespace

Reprojection::Reprojection(const Kit& kit, const Settings& settings, Chain& room)
    : kit_(kit),
      room_(room),
      carry_(kit, shrunk(settings).eye),
      warp_(kit, shrunk(settings).eye, settings.format),
      fresh_(make_chain(kit, shrunk(settings), shader::kOverWarpedRoom)),
      room_surfaces_(kit.texels({room.surface_words()})),
      warped_(kit.texels({warp_.warped()})),
      backdrop_(backdrop_pipeline(kit)) {}

void Reprojection::load(const v1::Scene& scene) {
  in_hand_.emplace(scene);
  forget_room();
}

void Reprojection::forget_room() {
  styling_.reset();
  showing_.reset();
}

void Reprojection::draw(Painter& painter, const Painter::Job& job, int styled_every) {
  InHand& in_hand = in_hand_.value();
  in_hand.update(job.frame);
  // The patient has been moved, in the dark, and must not see the old place again.
  if (std::exchange(home_, job.frame.scene.home) != job.frame.scene.home) forget_room();
  // With nothing to warp yet, the first room is styled at once.
  style_room(painter, job, showing_ ? styled_every : 1);
  warp_.draw(job.slot, showing_.value(), {job.frame.viewer.eyes, job.size}, job.output);
  if (job.timer != nullptr) job.timer->lap(job.slot, "warp");

  const auto backdrop = [this, &job](int tier) {
    kit_.bindings.bind(job.slot.commands, warped_, tier);
    cover_view(job.slot.commands, backdrop_);
  };
  const shader::Globals globals =
      painter.draw_geometry(fresh_, job, {Cast::Part::kInHand, &in_hand.fresh()}, backdrop);
  fresh_.filter(job.run(globals));
}

void Reprojection::style_room(Painter& painter, const Painter::Job& job, int styled_every) {
  if (styling_) {
    kit_.bindings.bind_globals(job.slot, styling_->globals, Age::kEarlier);
  } else {
    in_hand_.value().begin_room();
    styling_ = {painter.draw_geometry(room_, job, {Cast::Part::kRoom, &in_hand_->left_out()}),
                {job.frame.viewer.eyes, job.size},
                job.resolutions,
                {0, styled_every}};
  }
  Chain::Run run = job.run(styling_->globals);
  run.size = styling_->shot.size;
  run.resolutions = styling_->resolutions;
  run.output = warp_.colour();
  room_.filter(run, styling_->next);
  if (++styling_->next.index < styling_->next.count) return;

  gpu::transition(job.slot.commands, run.output, gpu::Use::kAttachment, gpu::Use::kSampled);
  carry_.run(job.slot.commands, room_surfaces_, gpu::Rect::of(run.size), styling_->globals,
             warp_.surfaces(), run.size, gpu::Use::kSampled);
  if (job.timer != nullptr) job.timer->lap(job.slot, "carry");
  in_hand_.value().show_room();
  showing_ = styling_->shot;
  styling_.reset();
}

}  // namespace limn::render
