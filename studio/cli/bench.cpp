#include "studio/cli/bench.h"

#include <cmath>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "shared/gpu/device.h"
#include "studio/bench/similarity.h"
#include "studio/bench/station.h"

namespace limn::cli {
namespace {

double milliseconds(Seconds time) { return std::round(time.count() * 1e6) / 1e3; }

Json frames(const gpu::Device& device, const bench::Workload& workload) {
  const bench::FrameTimes times = bench::time_frames(device, workload);
  Json result{{"device", device.name()},
              {"frame_ms", milliseconds(times.frame)},
              {"npr_ms", milliseconds(times.effects)},
              {"p99_frame_ms", milliseconds(times.slowest)},
              {"record_ms", milliseconds(times.recording)},
              {"gpu_bytes", times.bytes},
              {"objects", times.objects}};
  for (const auto& [name, time] : times.passes)
    result["passes"].push_back({{"pass", name}, {"ms", milliseconds(time)}});
  return result;
}

/// Quintana et al.'s (2024) Figures 8 and 9: the frame rate, and its first percentile over it.
Json grid(const gpu::Device& device, bench::Workload workload) {
  Json result{{"device", device.name()}};
  for (const int views : {2, 1}) {
    for (const std::string effects : {"none", "single", "all"}) {
      for (const std::string quality : {"full", "reduced"}) {
        fmt::print(stderr, "timing {} views, {} effects, {} quality\n", views, effects, quality);
        for (const int layers : {1, 2, 3, 4, 5, 8}) {
          workload.views = views;
          workload.effects = effects_by_name().at(effects);
          workload.resolutions = render::parse_resolutions(quality);
          workload.layers = layers;
          const bench::FrameTimes times = bench::time_frames(device, workload);
          result["grid"].push_back(
              {{"view", views == 2 ? "stereo" : "mono"},
               {"effects", effects},
               {"quality", quality},
               {"layers", layers},
               {"frame_ms", milliseconds(times.frame)},
               {"npr_ms", milliseconds(times.effects)},
               {"fps", std::round(10 / times.frame.count()) / 10},
               {"stability", std::round(100 * (times.frame / times.slowest)) / 100}});
        }
      }
    }
  }
  return result;
}

}  // namespace

const std::map<std::string, bench::Effects>& effects_by_name() {
  using bench::Effects;
  static const std::map<std::string, Effects> names{{"none", Effects::kNone},
                                                    {"single", Effects::kSingle},
                                                    {"all", Effects::kAll},
                                                    {"kuwahara", Effects::kKuwahara}};
  return names;
}

Json run_bench(const BenchOptions& options) {
  if (options.kind == BenchOptions::Kind::kStation) {
    const bench::StationTimes times = bench::time_station(options.workload.eye);
    return {{"first_frame_ms", milliseconds(times.first_frame)},
            {"switch_frames", times.switch_frames}};
  }
  const gpu::Device device;
  if (options.kind == BenchOptions::Kind::kGrid) return grid(device, options.workload);
  if (options.kind == BenchOptions::Kind::kFrames) return frames(device, options.workload);

  Json result = Json::array();
  for (const auto& [strategy, ssim] : bench::compare_qualities(device, options.workload.eye)) {
    result.push_back({{"strategy", strategy}, {"ssim", ssim}});
  }
  return result;
}

}  // namespace limn::cli
