#include "studio/bench/reprojection.h"

#include "shared/assets/furniture.h"
#include "shared/render/stills/offscreen.h"
#include "studio/bench/similarity.h"

namespace limn::bench {

WarpFigures time_warp(const gpu::Device& device, const v1::Scene& scene, const model::Looks& looks,
                      const assets::Store& store, const Workload& workload) {
  render::Offscreen offscreen(device, {.eye = workload.eye,
                                       .views = workload.views,
                                       .resolutions = workload.resolutions,
                                       .time_each_pass = true,
                                       .reprojected_scale = 1});
  assets::SceneContent content =
      assets::load_scene(assets::with_furniture_stored(scene, store), store);
  content.pictures = assets::load_pictures(model::pictures_of(looks), store);
  offscreen.load(content);
  const model::SceneState state = model::starting_state(scene);
  const Pose before = model::starting_head(scene);
  const Pose after{before.position + kRight * 0.05F,
                   glm::angleAxis(glm::radians(-3.0F), kUp) * before.orientation};

  // A frame's laps arrive when its slot comes round again.
  std::map<std::string_view, std::vector<Seconds>> times;
  std::vector<Seconds> styled;
  const auto draw = [&](const Pose& head, int styled_every) {
    std::vector<render::Capture> captures =
        offscreen.capture({typical_headset(head), looks, state},
                          {render::Detail{workload.resolutions, 1, styled_every}});
    const std::span<const gpu::Lap> laps = offscreen.drawn().laps;
    for (const gpu::Lap& lap : laps) times[lap.name].push_back(lap.time);
    if (!laps.empty() && std::ranges::count(laps, "warp", &gpu::Lap::name) == 0)
      styled.push_back(offscreen.drawn().fixed_cost);
    return captures;
  };

  std::vector<render::Capture> fresh;
  std::vector<render::Capture> stale;
  std::vector<render::Capture> warped;
  for (int frame = 0; frame < workload.frames + gpu::kFramesInFlight; frame += 2) {
    fresh = draw(after, 1);
    stale = draw(before, 2);
    // The room that this frame begins is not finished, so it shows the last one's.
    warped = draw(after, 2);
  }
  return {percentile(styled, 0.5), percentile(times["warp"], 0.5), percentile(times["carry"], 0.5),
          psnr_db(warped, fresh),  psnr_db(stale, fresh),          warped.front().colour,
          fresh.front().colour};
}

}  // namespace limn::bench
