#include "shared/render/scene/draw_list.h"

#include <algorithm>
#include <map>
#include <utility>

#include <glm/ext/matrix_transform.hpp>

#include "shared/base/colour.h"
#include "shared/model/convert.h"
#include "shared/render/filters/camera.h"

namespace limn::render {
namespace {

Instance instance(const glm::mat4& world, glm::vec4 tint_and_glow, std::uint32_t tag,
                  std::size_t object) {
  return {glm::transpose(world), tint_and_glow, shader::surface_id(tag, object)};
}

gpu::Rect seen_in(const Box& box, std::span<const shader::View> views, Extent size) {
  gpu::Rect seen;
  for (const shader::View& view : views) seen = seen.united(screen_bounds(box, view, size));
  return seen;
}

gpu::Rect hands_in(const Frame& frame, std::span<const shader::View> views, Extent size) {
  constexpr float kFleshM = 0.08F;
  gpu::Rect seen;
  if (frame.overlay == nullptr) return seen;
  for (const model::HandFigure& hand : frame.overlay->hands) {
    Box box;
    for (const Pose& joint : hand.skeleton)
      box.add({joint.position - kFleshM, joint.position + kFleshM});
    seen = seen.united(seen_in(box, views, size));
  }
  return seen;
}

}  // namespace

DrawList::DrawList(const assets::SceneContent& content, const SceneResources& resources,
                   std::optional<Stacking> scan)
    : scan_(scan) {
  const v1::Scene& scene = content.scene;

  std::map<std::tuple<model::LayerIndex, std::size_t, bool, bool>, Batch> alike;
  std::vector<float> furthest_m;
  for (const v1::Object& object : scene.objects()) {
    const auto& [drawable, fit] = content.placements[objects_.size()];
    const model::LayerIndex layer = model::layer_index(scene, object.layer());
    const bool moves = object.role() != v1::Object::SCENERY;
    const bool casts_shadow = !object.casts_no_shadow();
    const Batch empty{&resources.drawable(drawable), stacking_of(scene, layer).tier, layer, moves,
                      casts_shadow};
    alike.try_emplace({layer, drawable, moves, casts_shadow}, empty)
        .first->second.objects.push_back(objects_.size());
    objects_.push_back({fit, content.drawables[drawable].bounds,
                        to_linear(colour_or_white(object.tint())), layer});

    const Box box = objects_.back().bounds.transformed(model::starting_pose(object).matrix() * fit);
    boxes_.push_back(box);
    if (casts_shadow) caster_bounds_.add(box);
    furthest_m.push_back(glm::length(glm::abs(box.centre() - model::starting_head(scene).position) +
                                     box.size() / 2.0F));
  }

  for (auto& entry : alike) batches_.push_back(std::move(entry.second));
  std::ranges::stable_sort(batches_, {}, [&](const Batch& batch) {
    return std::pair(batch.tier, furthest_m[batch.objects.front()]);
  });
  batches_.push_back(
      {.drawable = &resources.hands(),
       .tier = stacking_of(scene, static_cast<model::LayerIndex>(model::kMaxLayers)).tier,
       .moves = true});

  for (const v1::Place& place : scene.scan().places())
    place_sizes_m_.push_back(model::to_glm(place.size_m()));
  boxes_.resize(boxes_.size() + place_sizes_m_.size());
}

void DrawList::add_scan(const Frame& frame, std::span<const shader::View> views, Extent size) {
  const Stacking scan = scan_.value();
  layer_bounds_[number(scan.layer)] = gpu::Rect::of(size);
  tiers_[number(scan.layer)] = scan.tier;
  for (std::size_t index = objects_.size(); const glm::vec3 size_m : place_sizes_m_) {
    const model::ObjectState& state = frame.scene.objects[index];
    const Box& box = boxes_[index++] =
        Box{-size_m / 2.0F, size_m / 2.0F}.transformed(state.pose.matrix());
    if (!state.look) continue;
    gpu::Rect& bounds = layer_bounds_[number(*state.look)];
    bounds = bounds.united(seen_in(box, views, size));
    tiers_[number(*state.look)] = scan.tier;
  }
}

bool DrawList::update(const Frame& frame, std::span<const shader::View> views, Extent size,
                      const Selection& selection, std::span<Instance> out) {
  static_assert(model::kMaxLayers + model::kMaxObjectLooks <= shader::kHandsTag);
  layer_bounds_.fill({});
  tiers_.fill(batches_.back().tier);
  bool scenery_moved = false;
  std::uint32_t used = 0;
  for (Batch& batch : std::span(batches_).first(batches_.size() - 1)) {
    batch.all = {used, static_cast<std::uint32_t>(batch.objects.size())};
    batch.in_view = {used, 0};
    batch.tags = 0;
    std::uint32_t unseen_from = used += batch.all.count;
    for (const std::size_t index : batch.objects) {
      const Object& object = objects_[index];
      const model::ObjectState& state = frame.scene.objects[index];
      const glm::mat4 world = glm::scale(state.pose.matrix(), state.scale) * object.fit;
      const Box box = object.bounds.transformed(world);
      if (std::exchange(boxes_[index], box) != box && !batch.moves) scenery_moved = true;
      const gpu::Rect seen = selection.has(index) ? seen_in(box, views, size) : gpu::Rect();

      const std::uint32_t tag = state.look ? number(*state.look) : number(object.layer);
      layer_bounds_[tag] = layer_bounds_[tag].united(seen);
      tiers_[tag] = batch.tier;
      batch.tags |= 1U << tag;
      out[seen.empty() ? --unseen_from : batch.in_view.first + batch.in_view.count++] =
          instance(world, {object.linear_tint, state.glow}, tag, index);
    }
  }

  if (scan_ && selection.part != Selection::Part::kInHand) add_scan(frame, views, size);

  layer_bounds_[shader::kHandsTag] = hands_in(frame, views, size);
  batches_.back().all = {used, 1};
  batches_.back().in_view = {used, selection.part == Selection::Part::kRoom ? 0U : 1U};
  out[used] = instance(glm::mat4(1), {1, 1, 1, 0}, shader::kHandsTag, model::kMaxObjects);
  return scenery_moved;
}

glm::uvec2 DrawList::tiers() const {
  glm::uvec2 packed(0);
  for (int tag = 0; tag < std::ssize(tiers_); ++tag)
    packed[tag / 8] |= tiers_[tag] << (4 * (tag % 8));
  return packed;
}

}  // namespace limn::render
