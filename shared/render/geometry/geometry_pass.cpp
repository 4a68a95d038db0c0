#include "shared/render/geometry/geometry_pass.h"

#include <numbers>

#include "shared/render/filters/camera.h"

namespace limn::render {
namespace {

/// The rate is fixed, well under 2 Hz, so that no blend between two rates can speed a pulse up.
float pulse_trough(Seconds time) {
  constexpr double kPulseHz = 0.8;
  return static_cast<float>(1 - std::cos(2 * std::numbers::pi * kPulseHz * time.count())) / 2;
}

std::optional<Stacking> stacking_of_scan(const v1::Scene& scene) {
  if (!scene.has_scan()) return std::nullopt;
  return stacking_of(scene, model::layer_index(scene, scene.scan().layer()));
}

}  // namespace

GeometryPass::GeometryPass(const PassContext& context, const Settings& settings,
                           const Figures& figures, const assets::SceneContent& content)
    : context_(context),
      pixels_per_degree_(settings.pixels_per_degree),
      still_points_(settings.scan.still_points),
      scan_stacking_(stacking_of_scan(content.scene)),
      scene_(context, figures, content, scan_stacking_) {
  if (!scan_stacking_) return;
  concerning("the scan", [&, layer = scan_stacking_->layer] {
    scan_.emplace(context, content, layer, settings.scan, settings.eye, scene_.shadow_map(),
                  scene_.pictures());
  });
}

shader::Globals GeometryPass::globals_for(const Frame& frame, Extent size) const {
  const auto& [head, eyes] = frame.viewer;
  return {.views = {view_of(eyes[0], head), view_of(eyes[context_.views - 1], head)},
          .world_from_head = head.matrix(),
          .pixels_per_degree = pixels_per_degree_.value_or(pixels_per_degree(eyes[0].fov, size)),
          .pulse_trough = pulse_trough(frame.time)};
}

shader::Globals GeometryPass::draw(Chain& chain, const Frame& frame, const Recording& recording,
                                   const Selection& selection, const Underlay& underlay) {
  const gpu::Slot& slot = recording.slot;
  const bool has_room = selection.part != Selection::Part::kInHand;
  shader::Globals globals = globals_for(frame, recording.size);
  chain.take_looks(frame, globals);
  scene_.prepare(slot, frame, recording.size, selection, globals);
  context_.bindings.bind_globals(
      slot, globals, selection.part == Selection::Part::kRoom ? Age::kEarlier : Age::kFresh);

  if (has_room && scan_) {
    streamed_[slot.index] = scan_->add_points(frame, recording, supply_);
    scan_->fill_holes(slot.commands);
    recording.lap("fill holes");
  }
  if (has_room) {
    scene_.draw_shadows(slot.commands);
    recording.lap("shadow map");
  }

  chain.begin_geometry(recording);
  for (int tier = 0; tier < scene_.tiers(); ++tier) {
    if (tier > 0) gpu::clear_depth(slot.commands, recording.size);
    if (underlay) underlay(tier);
    if (has_room && scan_ && tier == scan_stacking_.value().tier)
      scan_->draw(slot.commands, frame, globals);
    scene_.draw(slot.commands, globals, tier);
  }
  chain.end_geometry(recording, globals, scene_.layer_bounds());
  return globals;
}

void GeometryPass::rehearse(Chain& chain, const Frame& frame, const Recording& recording) {
  const auto every_pipeline = [&](int tier) {
    if (tier > 0) return;
    scene_.rehearse(recording.slot.commands);
    if (scan_) scan_->rehearse(recording.slot.commands);
  };
  chain.rehearse(recording, draw(chain, frame, recording, {}, every_pipeline));
}

void GeometryPass::fill_in_scan(const Frame& frame, const Recording& recording) {
  for (std::size_t total = 0, added = 1; scan_ && added > 0 && total < still_points_;
       total += added) {
    gpu::run_once(context_.device, [&](VkCommandBuffer commands) {
      const gpu::Slot slot{commands, recording.slot.index};
      context_.bindings.bind_globals(slot, globals_for(frame, recording.size));
      added = scan_.value().add_points(frame, {slot, recording.size}, AwaitedPoints{});
    });
  }
}

void GeometryPass::pace(const gpu::Slot& slot, const gpu::Timer& timer,
                        std::optional<Seconds> frame_time) {
  const Seconds streaming = timer.time_of(ScanPass::kStreamLap);
  const std::size_t streamed = std::exchange(streamed_[slot.index], 0);
  if (streaming > Seconds(0)) pacer_.observe(streamed, streaming, timer.total() - streaming);
  supply_ = frame_time ? PointSupply(LivePoints{pacer_.points_for(*frame_time)}) : AwaitedPoints{};
}

Seconds GeometryPass::fixed_cost(const gpu::Timer& timer, std::optional<Seconds> frame_time) {
  const Seconds least = StreamPacer::kLeastShare * frame_time.value_or(Seconds(0));
  return timer.total() - std::max(timer.time_of(ScanPass::kStreamLap) - least, Seconds(0));
}

}  // namespace limn::render
