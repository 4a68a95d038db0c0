#include "studio/bench/frames.h"

#include <algorithm>

#include "shared/assets/furniture.h"
#include "shared/model/look_blender.h"
#include "shared/render/renderer.h"
#include "shared/render/stills/photograph.h"

namespace limn::bench {
namespace {

using Clock = std::chrono::steady_clock;

/// Slow enough that the limit on flashing lets a switch through every 10 frames.
constexpr Seconds kStep{1.0 / 28};

}  // namespace

Seconds percentile(std::vector<Seconds> times, double fraction) {
  if (times.empty()) fail("this graphics device has no clock to time passes with");
  std::ranges::sort(times);
  return times[static_cast<std::size_t>(std::ceil(fraction * static_cast<double>(times.size()))) -
               1];
}

void PassLog::add(std::span<const gpu::Lap> laps) {
  const auto geometry = std::ranges::find(laps, "geometry", &gpu::Lap::name);
  if (geometry == laps.end()) return;
  effects_.emplace_back(0);
  for (auto lap = laps.begin(); lap != laps.end(); ++lap) {
    if (lap > geometry) effects_.back() += lap->time;
    const auto known = std::ranges::find(passes_, lap->name, &Pass::first);
    (known == passes_.end() ? passes_.emplace_back(lap->name, std::vector<Seconds>()) : *known)
        .second.push_back(lap->time);
  }
}

Seconds PassLog::effects() const { return percentile(effects_, 0.5); }

std::vector<PassTime> PassLog::medians() const {
  std::vector<PassTime> result;
  for (const auto& [name, times] : passes_) result.push_back({name, percentile(times, 0.5)});
  return result;
}

FrameTimes time_frames(const gpu::Device& device, const Workload& workload) {
  const assets::Store store(cache_folder() / "assets");
  const v1::Scene scene =
      assets::with_furniture_stored(layered_scene(workload.layers, workload.copies), store);
  const render::Settings settings{.eye = workload.eye,
                                  .views = workload.views,
                                  .resolutions = workload.resolutions,
                                  .pixels_per_degree = render::kPaperPixelsPerDegree,
                                  .time_each_pass = true};
  render::Renderer renderer(device, settings);
  renderer.load(assets::load_scene(scene, store));
  const gpu::Image output = render::make_output(device, settings);
  gpu::FrameRing ring(device);

  const std::array looks{looks_for(workload.effects, workload.layers, 0),
                         looks_for(workload.effects, workload.layers, 1)};
  const model::SceneState state = model::starting_state(scene);
  model::LookBlender blender(looks[0]);
  std::vector<Seconds> frames;
  std::vector<Seconds> recordings;
  PassLog passes;

  // The first frames warm the driver up. Each frame's laps arrive when its slot comes round again.
  constexpr int kWarmUp = gpu::kFramesInFlight;
  for (int frame = -kWarmUp; frame < workload.frames + gpu::kFramesInFlight; ++frame) {
    const Clock::time_point start = Clock::now();
    if (workload.switch_every > 0 && frame >= 0 && frame % workload.switch_every == 0) {
      blender.try_change(looks[1 - frame / workload.switch_every % 2]);
    }
    blender.advance(kStep);
    const Pose turn{.orientation =
                        glm::angleAxis(0.05F * std::sin(static_cast<float>(frame) / 10), kUp)};
    const render::Drawn drawn = renderer.draw(ring.begin(),
                                              {typical_headset(turn * model::starting_head(scene)),
                                               blender.looks(),
                                               state,
                                               {},
                                               (frame + kWarmUp) * kStep,
                                               {},
                                               blender.revision()},
                                              {output.ref()});
    const Seconds recording = Clock::now() - start;
    ring.submit();
    ring.finish();

    if (frame >= gpu::kFramesInFlight) passes.add(drawn.laps);
    if (frame < 0 || frame >= workload.frames) continue;
    frames.emplace_back(Clock::now() - start);
    recordings.push_back(recording);
  }
  return {.frame = percentile(frames, 0.5),
          .slowest = percentile(frames, 0.99),
          .effects = passes.effects(),
          .recording = percentile(recordings, 0.5),
          .passes = passes.medians(),
          .bytes = renderer.target_bytes() + gpu::memory_needs(device, output.ref().spec).size,
          .objects = state.objects.size()};
}

}  // namespace limn::bench
