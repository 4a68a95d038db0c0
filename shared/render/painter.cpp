#include "shared/render/painter.h"

#include <numbers>

#include "shared/render/camera.h"
#include "shared/render/effects/effects.h"

namespace limn::render {
namespace {

/// The rate is fixed, well under 2 Hz, so that no blend between two rates can speed a pulse up.
float pulse_trough(Seconds time) {
  constexpr double kPulseHz = 0.8;
  return static_cast<float>(1 - std::cos(2 * std::numbers::pi * kPulseHz * time.count())) / 2;
}

}  // namespace

/// After Quintana et al. (2024, Fig. 2), with each stage run once for all layers.
Chain make_chain(const Kit& kit, const Settings& settings, int alpha) {
  Chain chain(settings.eye, settings.views, settings.resolutions);
  // The flow comes from colours that no preset has touched, so that no layer's look affects
  // another's.
  const ImageId flow = effects::flow_field(chain);
  effects::abstract_colour(chain);
  effects::patterns(chain);
  const ImageId simplified = effects::simplify(chain, flow);
  const ImageId shadows = effects::shadows(chain);
  const ImageId picture = effects::compose(chain, simplified, shadows, alpha);
  effects::abstract_lines(chain, picture);
  effects::cues(chain, picture);
  effects::edges(chain, flow, picture);
  effects::strokes(chain, picture);
  effects::field_mask(chain, picture);
  effects::present(
      chain, picture, settings.format, settings.antialias,
      alpha == shader::kOverWarpedRoom ? gpu::Write::kOverWithAlpha : gpu::Write::kAll);
  chain.build(kit.device, kit.bindings, kit.pipelines);
  return chain;
}

Painter::Painter(const Kit& kit, const Settings& settings, const Figures& figures,
                 const assets::SceneContent& content, gpu::Timer& timer)
    : kit_(kit),
      pixels_per_degree_(settings.pixels_per_degree),
      timer_(timer),
      scene_(kit, figures, content) {
  if (!content.scene.has_scan()) return;
  concerning("the scan", [&] {
    scan_.emplace(kit, content, settings.scan, settings.eye, scene_.shadow_map(),
                  scene_.pictures());
  });
  scan_tier_ = tier_of(content.scene,
                       number(model::layer_index(content.scene, content.scene.scan().layer())));
}

shader::Globals Painter::globals_for(const Frame& frame, Extent size) const {
  const auto& [head, eyes] = frame.viewer;
  return {.views = {view_of(eyes[0], head), view_of(eyes[kit_.views - 1], head)},
          .world_from_head = head.matrix(),
          .pixels_per_degree = pixels_per_degree_.value_or(pixels_per_degree(eyes[0].fov, size)),
          .pulse_trough = pulse_trough(frame.time)};
}

shader::Globals Painter::draw_geometry(Chain& chain, const Job& job, const Cast& cast,
                                       const Underlay& backdrop) {
  const gpu::Slot& slot = job.slot;
  const auto lap = [&](std::string_view name) {
    if (job.timer != nullptr) job.timer->lap(slot, name);
  };
  const bool has_room = cast.part != Cast::Part::kInHand;
  shader::Globals globals = globals_for(job.frame, job.size);
  scene_.prepare(slot, job.frame, job.size, cast, globals);
  chain.pack(job.frame.looks, globals);
  kit_.bindings.bind_globals(slot, globals,
                             cast.part == Cast::Part::kRoom ? Age::kEarlier : Age::kFresh);

  if (has_room && scan_) {
    streamed_[slot.index] =
        scan_->add_points(slot, job.frame, job.size, job.rehearsal ? 0 : points_wanted_,
                          job.rehearsal ? nullptr : &timer_);
    scan_->fill_holes(slot.commands);
    lap("fill holes");
  }
  if (has_room) {
    scene_.draw_shadows(slot.commands);
    lap("shadow map");
  }

  const Chain::Run run = job.run(globals);
  chain.begin_geometry(run);
  for (int tier = 0; tier < scene_.tiers(); ++tier) {
    if (tier > 0) gpu::clear_depth(slot.commands, job.size);
    if (backdrop) backdrop(tier);
    if (has_room && scan_ && tier == scan_tier_)
      scan_->draw(slot.commands, job.frame, job.rehearsal);
    scene_.draw(slot.commands, job.frame.looks, tier);
  }
  if (job.rehearsal) scene_.rehearse(slot.commands);
  chain.end_geometry(run, job.frame.looks, scene_.layer_bounds());
  return globals;
}

void Painter::pace(const gpu::Slot& slot, std::optional<Seconds> frame_time) {
  const Seconds streaming = timer_.time_of(ScanPass::kStreamLap);
  slot_ = slot.index;
  const std::size_t streamed = std::exchange(streamed_[slot_], 0);
  if (streaming > Seconds(0)) pacer_.observe(streamed, streaming, timer_.total() - streaming);
  points_wanted_ = frame_time ? std::optional(pacer_.points_for(*frame_time)) : std::nullopt;
}

std::size_t Painter::add_points(const gpu::Slot& slot, const Frame& frame, Extent size) {
  kit_.bindings.bind_globals(slot, globals_for(frame, size));
  return scan_.value().add_points(slot, frame, size, std::nullopt, nullptr);
}

}  // namespace limn::render
