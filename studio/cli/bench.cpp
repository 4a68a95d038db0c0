#include <cmath>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "shared/gpu/device.h"
#include "shared/model/exercise.h"
#include "shared/render/quality_option.h"
#include "studio/app/library.h"
#include "studio/bench/frames.h"
#include "studio/bench/reprojection.h"
#include "studio/bench/scan.h"
#include "studio/bench/similarity.h"
#include "studio/bench/station.h"
#include "studio/cli/commands.h"
#include "studio/cli/options.h"

namespace limn::cli {
namespace {

struct BenchOptions {
  enum class Kind { kFrames, kGrid, kSimilarity, kStation, kStream, kReprojection, kScan };

  Kind kind = Kind::kFrames;
  bench::Workload workload;
  /// For reprojection, and for a scan.
  std::string exercise = "sort-cubes";
  /// Where to put their pictures, if anywhere.
  Path out;
  /// For a scan.
  double budget_ms = 200;
  /// For reprojection: in place of the workload's effects.
  std::string strategy;
};

const std::map<std::string, bench::Effects>& effects_by_name() {
  using bench::Effects;
  static const std::map<std::string, Effects> names{{"none", Effects::kNone},
                                                    {"single", Effects::kSingle},
                                                    {"all", Effects::kAll},
                                                    {"kuwahara", Effects::kKuwahara}};
  return names;
}

double milliseconds(Seconds time) { return std::round(time.count() * 1e6) / 1e3; }

Json describe(const std::vector<bench::PassTime>& passes) {
  Json result = Json::array();
  for (const auto& [name, time] : passes)
    result.push_back({{"pass", name}, {"ms", milliseconds(time)}});
  return result;
}

Json frames(const gpu::Device& device, const bench::Workload& workload) {
  const bench::FrameTimes times = bench::time_frames(device, workload);
  Json result{{"device", device.name()},
              {"frame_ms", milliseconds(times.frame)},
              {"npr_ms", milliseconds(times.effects)},
              {"p99_frame_ms", milliseconds(times.slowest)},
              {"record_ms", milliseconds(times.recording)},
              {"gpu_bytes", times.bytes},
              {"objects", times.objects}};
  result["passes"] = describe(times.passes);
  return result;
}

void keep(const BenchOptions& options, const std::string& name, const assets::Image& picture) {
  if (!options.out.empty()) write_file(options.out / (name + ".png"), assets::encode_png(picture));
}

Json reprojection(const gpu::Device& device, const Path& data, const BenchOptions& options) {
  app::Workspace workspace(data);
  const v1::Scene scene = app::find<v1::Exercise>(workspace, options.exercise).scene();
  const model::Looks looks =
      options.strategy.empty()
          ? bench::looks_for(options.workload.effects, scene.layers_size(), 0)
          : model::looks_of(app::find<v1::Strategy>(workspace, options.strategy), scene);
  const bench::WarpFigures figures =
      bench::time_warp(device, scene, looks, workspace.assets, options.workload);
  keep(options, "warped", figures.warped);
  keep(options, "fresh", figures.fresh);
  return {{"device", device.name()},
          {"render_ms", milliseconds(figures.styled)},
          {"warp_ms", milliseconds(figures.warp)},
          {"carry_ms", milliseconds(figures.carry)},
          {"psnr_db", figures.psnr_db},
          {"stale_psnr_db", figures.stale_psnr_db}};
}

Json describe(const bench::MovingFigures& figures) {
  return {{"frame_ms", milliseconds(figures.frame)},
          {"streamed_points", figures.streamed_points},
          {"psnr_db", figures.psnr_db},
          {"passes", describe(figures.passes)}};
}

Json scan(const gpu::Device& device, const Path& data, const BenchOptions& options) {
  app::Workspace workspace(data);
  const bench::ScanFigures figures =
      bench::time_scan(device, app::find<v1::Exercise>(workspace, options.exercise).scene(),
                       workspace.assets, options.workload, Seconds(options.budget_ms / 1000));
  keep(options, "moving", figures.moving.picture);
  keep(options, "unreprojected", figures.unreprojected.picture);
  keep(options, "all-points", figures.all_points);
  return {{"device", device.name()},
          {"budget_ms", options.budget_ms},
          {"moving", describe(figures.moving)},
          {"unreprojected", describe(figures.unreprojected)},
          {"cold_psnr_db", figures.cold_psnr_db}};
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

Json run_bench(const Path& data, const BenchOptions& options) {
  if (options.kind == BenchOptions::Kind::kStation) {
    const bench::StationTimes times = bench::time_station(options.workload.eye);
    return {{"first_frame_ms", milliseconds(times.first_frame)},
            {"switch_frames", times.switch_frames}};
  }
  if (options.kind == BenchOptions::Kind::kStream) {
    const bench::StreamFigures figures = bench::time_stream(options.workload.eye, 8);
    return {{"frame_ms", milliseconds(figures.frame)},
            {"watched_frame_ms", milliseconds(figures.watched_frame)},
            {"views_per_second", figures.views_per_second},
            {"mbit_per_second", figures.bits_per_second / 1e6}};
  }
  const gpu::Device device;
  if (options.kind == BenchOptions::Kind::kGrid) return grid(device, options.workload);
  if (options.kind == BenchOptions::Kind::kFrames) return frames(device, options.workload);
  if (options.kind == BenchOptions::Kind::kReprojection) return reprojection(device, data, options);
  if (options.kind == BenchOptions::Kind::kScan) return scan(device, data, options);

  Json result = Json::array();
  for (const auto& [strategy, ssim] : bench::compare_qualities(device, options.workload.eye)) {
    result.push_back({{"strategy", strategy}, {"ssim", ssim}});
  }
  return result;
}

}  // namespace

void declare_bench(const Group& program) {
  const auto options = std::make_shared<BenchOptions>();
  CLI::App& timing = program.add("bench", "Time the renderer",
                                 [=] { return run_bench(program.data(), *options); });
  bench::Workload& work = options->workload;
  timing.add_option("--layers", work.layers)
      ->check(CLI::Range(1, model::kMaxLayers))
      ->capture_default_str();
  add_parsed_option(
      timing, "--effects",
      [&work](const std::string& text) { work.effects = effects_by_name().at(text); },
      "On every layer (default: all)")
      ->check(CLI::IsMember(effects_by_name()));
  render::add_quality_option(timing, work.resolutions, "reduced");
  add_eye_option(timing, work.eye);
  timing.add_option("--frames", work.frames)->check(CLI::Range(1, 100'000))->capture_default_str();
  timing.add_option("--copies", work.copies, "Multiply the objects")->check(CLI::Range(1, 25));
  timing.add_option("--switch-every", work.switch_every, "Change strategy every so many frames")
      ->check(CLI::PositiveNumber);
  timing.add_flag_callback(
      "--mono", [&work] { work.views = 1; }, "Draw one eye");

  const auto instead = [&](const std::string& flag, BenchOptions::Kind kind,
                           const std::string& help) {
    timing.add_flag_callback(
        flag, [=] { options->kind = kind; }, help);
  };
  instead("--grid", BenchOptions::Kind::kGrid,
          "Instead, time every mix of layers, effects, quality and views");
  instead("--ssim", BenchOptions::Kind::kSimilarity, "Instead, compare reduced with full quality");
  instead("--station", BenchOptions::Kind::kStation,
          "Instead, time a station's start and its switches");
  instead("--stream", BenchOptions::Kind::kStream,
          "Instead, time a station with and without the therapist's view");
  instead("--reprojection", BenchOptions::Kind::kReprojection,
          "Instead, time a warp by 5 cm and 3 degrees, and compare it with a fresh frame");
  add_path(timing, "--out", options->out, "A folder for the pictures of --reprojection or --scan")
      ->required(false);
  timing.add_option("--strategy", options->strategy, "For that, in place of --effects")
      ->needs("--reprojection");
  instead("--scan", BenchOptions::Kind::kScan, "Instead, time and judge an exercise's scan");
  timing.add_option("--exercise", options->exercise, "For --reprojection or --scan")
      ->capture_default_str();
  timing.add_option("--budget-ms", options->budget_ms, "The frame time to hold with a scan")
      ->check(CLI::Range(0.01, 10'000.0))
      ->capture_default_str()
      ->needs("--scan");
}

}  // namespace limn::cli
