#include "shared/render/scan/scan_pass.h"

#include <glm/ext/matrix_transform.hpp>

#include "shared/model/convert.h"
#include "shared/model/scan.h"
#include "shared/render/filters/camera.h"
#include "shared/render/filters/surfaces.h"

namespace limn::render {
namespace {

constexpr VkFormat kPointFormat = VK_FORMAT_R32G32B32A32_UINT;
/// Holes are filled from cells of up to 2 to the power of this many pixels.
constexpr int kFillLevels = 6;

const PassContext& checked(const PassContext& context, Extent size) {
  if (size.area() * context.views * sizeof(std::uint64_t) >
      context.device.properties().limits.maxStorageBufferRange)
    fail("{} cannot draw scans at {}x{}; choose a smaller picture", context.device.name(),
         size.width, size.height);
  return context;
}

/// In the world: positive under the ceiling.
glm::vec4 ceiling_of(const Frame& frame) {
  return frame.scan_ceiling_m ? glm::vec4(-kUp, *frame.scan_ceiling_m) : glm::vec4(0, 0, 0, 1);
}

}  // namespace

ScanPass::ScanPass(const PassContext& context, const assets::SceneContent& content,
                   model::LayerIndex layer, const ScanSettings& settings, Extent most,
                   VkImageView shadow_map, VkImageView pictures)
    : context_(checked(context, most)),
      scan_(content.scene.scan()),
      layer_(layer),
      first_place_(content.scene.objects_size()),
      reuses_points_(settings.reuses_points),
      clearing_(content),
      octree_(content.scan_store.value(), ContentHash(scan_.asset())),
      keys_(context.device, most.area() * context.views * sizeof(std::uint64_t),
            VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
            gpu::Buffer::Home::kDevice),
      pyramid_(context, "scan", most, kFillLevels),
      stream_(context, octree_, settings, keys_),
      resolve_(context.pipeline("scan_resolve", kPointFormat)) {
  if (context.device.has_wide_atomics()) {
    splats_ = make_splats("scan_splat", false);
  } else {
    splats_ = make_splats("scan_splat_halves", false);
    second_splats_ = make_splats("scan_splat_halves", true);
  }
  while (points_.size() < 2) {
    points_.push_back({context.image(kPointFormat, most)});
    const gpu::ImageRef image = points_.back().image.ref();
    points_.back().alone = context.texels({image});
    points_.back().with_surroundings = context.bindings.make_set(std::array{
        SampledImage{image.view, Sampler::kTexel},
        SampledImage{pyramid_.filled().view, Sampler::kTexel},
        SampledImage{shadow_map, Sampler::kShadow}, SampledImage{pictures, Sampler::kRepeat}});
  }
  for (const int patterned : {0, 1}) {
    using enum gpu::Write;
    surface_[patterned] = context.pipelines.get({"filter",
                                                 "scan_surface",
                                                 {octree_.has_colour(), patterned},
                                                 surface_targets(kAll, kAll, kAll),
                                                 gpu::Depth::kTestAndWrite,
                                                 context.views});
  }
}

ScanPass::Splats ScanPass::make_splats(const std::string& shader, bool knows_depths) const {
  return {context_.pipelines.get_compute(shader, {0, context_.views, knows_depths}),
          context_.pipelines.get_compute(shader, {1, context_.views, knows_depths})};
}

glm::mat4 ScanPass::world_from_grid(const Frame& frame) const {
  return frame.scene.home.matrix() * model::home_from_scan(scan_) * octree_.scan_from_grid();
}

scan::Sight ScanPass::sight_of(const Frame& frame) const {
  const glm::mat4 to_world = world_from_grid(frame);
  const glm::mat4 to_grid = glm::inverse(to_world);
  const Pose& head = frame.viewer.head;
  const glm::mat3 turn = glm::mat3(to_grid) / glm::length(to_grid[0]);
  scan::Sight sight{
      .head = {to_grid * glm::vec4(head.position, 1), glm::quat_cast(turn) * head.orientation},
      .pixels_per_radian = glm::degrees(pixels_per_degree(frame.viewer.eyes[0].fov, size_))};
  for (int view = 0; view < 2; ++view) {
    const Eye& eye = frame.viewer.eyes[std::min(view, context_.views - 1)];
    const glm::mat4 rows = glm::transpose(view_of(eye, head).clip_from_world * to_world);
    const glm::vec4 ahead = rows[3];
    sight.frusta[view] = {ahead + rows[0], ahead - rows[0], ahead + rows[1], ahead - rows[1],
                          ceiling_of(frame) * to_world};
  }
  return sight;
}

shader::ScanGlobals ScanPass::globals_for(const Frame& frame) const {
  const glm::mat4 to_world = world_from_grid(frame);
  const auto id_of = [&](std::size_t object, std::optional<model::LookIndex> look) {
    return shader::surface_id(look ? number(*look) : number(layer_), object);
  };
  shader::ScanGlobals globals{
      .home_from_world = frame.scene.home.inverse().matrix(),
      .size = {size_.width, size_.height},
      .size_before = {size_before_.width, size_before_.height},
      .step_m = glm::length(to_world[0]),
      .pixels_per_radian = glm::degrees(pixels_per_degree(frame.viewer.eyes[0].fov, size_)),
      .id = id_of(shader::kScanObject, {}),
      .place_count = scan_.places_size(),
      // From high above, all of a home would be equally dark.
      .fading_m = std::max(3.5F, 1.5F * frame.viewer.head.position.y)};
  for (int view = 0; view < context_.views; ++view) {
    const Eye& eye = frame.viewer.eyes[view];
    const glm::mat4 rows =
        glm::transpose(glm::mat4(pixel_from_world(eye, size_) * glm::dmat4(to_world)));
    globals.pixel_from_grid[view] =
        glm::transpose(glm::mat4(rows[0], rows[1], ceiling_of(frame) * to_world, rows[2]));
  }
  static_assert(model::kMaxPlaces == shader::kMaxPlaces);
  for (int i = 0; i < scan_.places_size(); ++i) {
    const model::ObjectState& state = frame.scene.objects[first_place_ + i];
    const glm::mat4 box =
        glm::scale(state.pose.matrix(), model::to_glm(scan_.places(i).size_m()) / 2.0F);
    globals.places[i] = {glm::transpose(glm::inverse(box)),
                         glm::uvec4(id_of(first_place_ + i, state.look))};
  }
  return globals;
}

std::size_t ScanPass::add_points(const Frame& frame, const Recording& recording,
                                 const PointSupply& supply) {
  VkCommandBuffer commands = recording.slot.commands;
  const Extent size = recording.size;
  size_before_ = std::exchange(size_, size);
  std::swap(points_[0], points_[1]);
  const Points& before = points_[1];
  if (size_before_.area() == 0)
    gpu::transition(commands, before.image.ref(), gpu::Use::kNone, gpu::Use::kSampled);

  const PointStream::Batch& batch = stream_.take(recording.slot, sight_of(frame), supply);
  shader::ScanGlobals globals = globals_for(frame);
  globals.streamed = static_cast<std::uint32_t>(batch.count);
  globals.least_spacing_px = std::sqrt(stream_.pixels_per_point());
  batch.globals.mapped<shader::ScanBlock>().front() = {globals,
                                                       clearing_.on_grid(world_from_grid(frame))};

  gpu::clear_for_compute(commands, keys_, ~0U);
  context_.bindings.bind_for_compute(commands, before.alone, batch.buffers);
  const auto splat_old = [&](const Splats& splats) {
    if (reuses_points_) dispatch(commands, splats.old, size_before_, context_.views);
  };
  const auto splat_streamed = [&](const Splats& splats) {
    dispatch(commands, splats.streamed, {std::max(static_cast<int>(batch.count), 1), 1}, 1);
  };
  splat_old(splats_);
  recording.lap_for_pacing("reprojected points");
  // Atomics need no barrier, but without one the two could not be timed apart.
  gpu::finish_compute(commands);
  stream_.send(commands, batch);
  splat_streamed(splats_);
  if (second_splats_) {
    gpu::finish_compute(commands);
    splat_streamed(*second_splats_);
  }
  recording.lap_for_pacing(kStreamLap);
  gpu::finish_compute(commands);
  if (second_splats_) {
    splat_old(*second_splats_);
    gpu::finish_compute(commands);
  }

  context_.bindings.bind_buffers(commands, batch.buffers);
  context_.bindings.bind(commands, before.alone, shader::FilterConstants{layout_of(size)});
  fill_image(commands, resolve_, points_[0].image.ref(), size);
  recording.lap_for_pacing("resolve points");
  return batch.count;
}

void ScanPass::fill_holes(VkCommandBuffer commands) const {
  pyramid_.run(commands, points_[0].alone, size_);
}

void ScanPass::draw(VkCommandBuffer commands, const Frame& frame,
                    const shader::Globals& globals) const {
  const auto has_patterns = [&](auto look) {
    return globals.looks[number(look)].patterns.is_on != 0;
  };
  bool patterned = has_patterns(layer_);
  for (const model::ObjectState& place : std::span(frame.scene.objects).subspan(first_place_))
    patterned = patterned || (place.look && has_patterns(*place.look));
  draw_surface(commands, patterned);
}

void ScanPass::rehearse(VkCommandBuffer commands) const {
  for (const bool patterned : {false, true}) draw_surface(commands, patterned);
}

void ScanPass::draw_surface(VkCommandBuffer commands, bool patterned) const {
  context_.bindings.bind(commands, points_[0].with_surroundings, PushPull::pulling(size_));
  cover_view(commands, surface_[patterned ? 1 : 0]);
}

}  // namespace limn::render
