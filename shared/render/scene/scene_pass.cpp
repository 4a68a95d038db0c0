#include "shared/render/scene/scene_pass.h"

#include <algorithm>

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "shared/model/convert.h"
#include "shared/render/scene/vertex_layout.h"

namespace limn::render {
namespace {

using gpu::Use;
using gpu::Write;

constexpr int kShadowMapSide = 2048;
constexpr Extent kShadowMapSize{kShadowMapSide, kShadowMapSide};

gpu::ImageSpec shadow_map_spec(VkImageUsageFlags usage) {
  return {gpu::kShadowFormat, kShadowMapSize, usage | VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT};
}

/// Shadows are cast within reach of the patient, and by what stands within a room's length of them.
Box shadowed_space(const Box& casters, glm::vec3 head) {
  constexpr float kReachM = 1;
  constexpr float kRoomM = 5;
  Box space{head - kReachM, head + kReachM};
  space.add({glm::max(casters.min, head - kRoomM), glm::min(casters.max, head + kRoomM)});
  return space;
}

}  // namespace

ScenePass::ScenePass(const PassContext& context, const Figures& figures,
                     const assets::SceneContent& content, std::optional<Stacking> scan)
    : device_(context.device),
      bindings_(context.bindings),
      figures_(figures),
      views_(context.views),
      still_shadows_(device_, shadow_map_spec(VK_IMAGE_USAGE_TRANSFER_SRC_BIT)),
      shadows_(device_,
               shadow_map_spec(VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT)),
      shadow_bytes_(2 * gpu::memory_needs(device_, shadows_.ref().spec).size),
      resources_(device_, bindings_, content, shadows_.ref().view),
      list_(content, resources_, scan),
      shadow_pipeline_(context.pipelines.get({.vertex_shader = "shadow",
                                              .depth = gpu::Depth::kShadow,
                                              .vertices = &instanced_layout()})),
      attention_(content.scene, scan) {
  for (int slot = 0; slot < 2 * gpu::kFramesInFlight; ++slot) {
    instances_.emplace_back(device_, list_.most_instances() * sizeof(Instance),
                            VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, gpu::Buffer::Home::kUpload);
  }

  const auto need = [&](Mode mode, SceneResources::Maps maps, bool patterned) {
    gpu::PipelineSpec spec{
        .vertex_shader = "scene",
        .fragment_shader = "scene",
        .constants = {maps.kinds, mode != Mode::kOpaque, mode == Mode::kBlend,
                      patterned && mode != Mode::kBlend, maps.occlusion, maps.on_second_uvs},
        .depth = mode == Mode::kBlend ? gpu::Depth::kTest : gpu::Depth::kTestAndWrite,
        .views = views_,
        .vertices = &surface_layout(maps.on_second_uvs != 0)};
    spec.colours = mode == Mode::kBlend
                       ? surface_targets(Write::kOver, Write::kNothing, Write::kNothing)
                       : surface_targets(Write::kAll, Write::kAll, Write::kAll);
    if (mode == Mode::kClaim) spec.colours.front().second = Write::kAlphaOnly;
    pipelines_[{mode, maps, patterned}] = context.pipelines.get(spec);
  };
  for (const DrawList::Batch& batch : list_.batches()) {
    for (const SceneResources::Part& part : *batch.drawable) {
      for (const Mode mode : kModes) {
        if (!draws(mode, part)) continue;
        need(mode, part.maps, false);
        need(mode, part.maps, true);
      }
    }
  }
  for (const auto& picture : content.pictures)
    pictures_.emplace(picture.hash, glm::vec2(pictures_.size(), picture.height_over_width));

  const v1::Scene& scene = content.scene;
  const glm::vec3 toward_light = glm::normalize(model::to_glm(scene.light()));
  const glm::mat4 light_view = glm::lookAt(glm::vec3(0), -toward_light, kAhead);
  const Box lit =
      shadowed_space(list_.caster_bounds(), model::to_glm(scene.head_m())).transformed(light_view);
  shadow_from_world_ =
      glm::ortho(lit.min.x, lit.max.x, lit.min.y, lit.max.y, -lit.max.z, -lit.min.z) * light_view;
  light_ = {toward_light, std::max(lit.size().x, lit.size().y) / kShadowMapSide};
}

void ScenePass::prepare(const gpu::Slot& slot, const Frame& frame, Extent size,
                        const Selection& selection, shader::Globals& globals) {
  const bool is_in_hand = selection.part == Selection::Part::kInHand;
  const gpu::Buffer& instances = instances_[2 * slot.index + (is_in_hand ? 1 : 0)];
  if (list_.update(frame, std::span(globals.views).first(views_), size, selection,
                   instances.mapped<Instance>()))
    has_still_shadows_ = false;
  attention_.update(frame, list_.boxes(), bindings_.objects(slot));
  for (std::size_t layer = 0; layer < frame.looks.size(); ++layer) {
    if (globals.looks[layer].patterns.is_on == 0) continue;
    const v1::Picture& tiled = frame.looks[layer].picture();
    if (const auto found = pictures_.find(tiled.image()); found != pictures_.end()) {
      globals.looks[layer].patterns.picture = {tiled.strength(), found->second.x,
                                               1 / tiled.width_m(),
                                               1 / (tiled.width_m() * found->second.y)};
    }
  }
  // The shadow map is as old as the room, and hands would flicker in their own stale shadows.
  globals.shadow_from_world = is_in_hand ? glm::mat4(0) : shadow_from_world_;
  globals.light = light_;
  globals.tiers = list_.tiers();

  VkBuffer buffer = instances.handle();
  const VkDeviceSize start = 0;
  vkCmdBindVertexBuffers(slot.commands, 1, 1, &buffer, &start);
  resources_.bind_meshes(slot.commands);
}

template <typename Draw>
void ScenePass::with_triangles(VkCommandBuffer commands, const DrawList::Batch& batch,
                               const SceneResources::Part& part, const Draw& draw) const {
  if (batch.layer) {
    draw(part.indices);
  } else if (figures_.solid_hands().count > 0) {
    figures_.bind(commands);
    draw(figures_.solid_hands());
    resources_.bind_meshes(commands);
  }
}

void ScenePass::draw_shadows(VkCommandBuffer commands) {
  const gpu::ImageRef still = still_shadows_.ref();
  const gpu::ImageRef all = shadows_.ref();
  if (!std::exchange(has_still_shadows_, true)) {
    gpu::transition(commands, still, Use::kNone, Use::kAttachment);
    draw_casters(commands, {still, VK_ATTACHMENT_LOAD_OP_CLEAR, {.depthStencil = {1}}}, false);
    gpu::transition(commands, still, Use::kAttachment, Use::kCopySource);
  }
  const VkImageSubresourceLayers depth{VK_IMAGE_ASPECT_DEPTH_BIT, 0, 0, 1};
  const VkImageCopy whole{.srcSubresource = depth,
                          .dstSubresource = depth,
                          .extent = {kShadowMapSide, kShadowMapSide, 1}};
  gpu::transition(commands, all, Use::kNone, Use::kCopyTarget);
  vkCmdCopyImage(commands, still.image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, all.image,
                 VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &whole);
  gpu::transition(commands, all, Use::kCopyTarget, Use::kAttachment);
  draw_casters(commands, {all, VK_ATTACHMENT_LOAD_OP_LOAD}, true);
  gpu::transition(commands, all, Use::kAttachment, Use::kSampled);
}

void ScenePass::draw_casters(VkCommandBuffer commands, const gpu::Attachment& map,
                             bool moving) const {
  gpu::begin_rendering(commands, {&map, 1}, kShadowMapSize, gpu::Rect::of(kShadowMapSize));
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, shadow_pipeline_);
  vkCmdSetCullMode(commands, VK_CULL_MODE_NONE);
  for (const DrawList::Batch& batch : list_.batches()) {
    if (!batch.casts_shadow || batch.moves != moving) continue;
    for (const SceneResources::Part& part : *batch.drawable) {
      if (part.alpha == v1::Material::BLEND) continue;
      with_triangles(commands, batch, part, [&](const gpu::IndexRange& range) {
        vkCmdDrawIndexed(commands, range.count, batch.all.count, range.first, range.first_vertex,
                         batch.all.first);
      });
    }
  }
  vkCmdEndRendering(commands);
}

void ScenePass::draw(VkCommandBuffer commands, const shader::Globals& globals, int tier) const {
  const auto& batches = list_.batches();
  std::uint32_t patterned = 0;
  for (std::size_t tag = 0; tag < shader::kHandsTag; ++tag)
    patterned |= globals.looks[tag].patterns.is_on << tag;
  const auto draw_batch = [&](const DrawList::Batch& batch, Mode mode) {
    if (batch.tier != tier || batch.in_view.count == 0) return;
    draw_parts(commands, batch, mode, (batch.tags & patterned) != 0, batch.in_view);
  };
  for (const Mode mode : {Mode::kOpaque, Mode::kCutOut}) {
    for (const DrawList::Batch& batch : batches) draw_batch(batch, mode);
  }
  for (const Mode mode : {Mode::kBlend, Mode::kClaim}) {
    for (auto batch = batches.end(); batch != batches.begin();) draw_batch(*--batch, mode);
  }
}

void ScenePass::rehearse(VkCommandBuffer commands) const {
  for (const DrawList::Batch& batch : list_.batches()) {
    for (const Mode mode : kModes) {
      for (const bool patterned : {false, true})
        draw_parts(commands, batch, mode, patterned, {0, 1});
    }
  }
}

void ScenePass::draw_parts(VkCommandBuffer commands, const DrawList::Batch& batch, Mode mode,
                           bool patterned, DrawList::Range instances) const {
  for (const SceneResources::Part& part : *batch.drawable) {
    if (!draws(mode, part)) continue;
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS,
                      pipelines_.at({mode, part.maps, patterned}));
    vkCmdSetCullMode(commands, part.culling);
    bindings_.bind(commands, part.images, part.constants);
    with_triangles(commands, batch, part, [&](const gpu::IndexRange& range) {
      gpu::draw_in_all_views(device_, commands, range, instances.first, instances.count);
    });
  }
}

bool ScenePass::draws(Mode mode, const SceneResources::Part& part) {
  return part.alpha == (mode == Mode::kOpaque   ? v1::Material::OPAQUE
                        : mode == Mode::kCutOut ? v1::Material::MASK
                                                : v1::Material::BLEND);
}

}  // namespace limn::render
