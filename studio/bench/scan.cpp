#include "studio/bench/scan.h"

#include "studio/bench/similarity.h"

namespace limn::bench {
namespace {

using Clock = std::chrono::steady_clock;
using Captures = std::vector<render::Capture>;

constexpr int kSettlingFrames = 40;
constexpr int kJudgedFrames = 4;

/// As it would move at 72 frames a second: looking from side to side at up to 36 degrees a second,
/// and swaying at up to 14 cm a second.
Pose moving_head(const v1::Scene& scene, int frame) {
  const float swing = std::sin(static_cast<float>(frame) / 40);
  const Pose start = model::starting_head(scene);
  return {start.position + kRight * 0.08F * swing,
          glm::angleAxis(glm::radians(-20 * swing), kUp) * start.orientation};
}

/// A renderer that has drawn nothing yet.
class Screen {
 public:
  Screen(const gpu::Device& device, const assets::SceneContent& content,
         const render::Settings& settings, std::optional<Seconds> frame_time)
      : looks_(model::looks_of({}, content.scene)),
        state_(model::starting_state(content.scene)),
        budget_{.frame_time = frame_time},
        offscreen_(device, settings) {
    offscreen_.load(content);
  }

  render::Offscreen& offscreen() { return offscreen_; }
  void draw(const Pose& head) { offscreen_.draw(frame(head), budget_); }
  Captures capture(const Pose& head) { return offscreen_.capture(frame(head), budget_); }

 private:
  render::Frame frame(const Pose& head) const { return {typical_headset(head), looks_, state_}; }

  model::Looks looks_;
  model::SceneState state_;
  render::Budget budget_;
  render::Offscreen offscreen_;
};

struct ScanBench {
  const gpu::Device& device;
  const assets::SceneContent& content;
  render::Settings settings;
  Seconds frame_time;
  int frames;

  Captures all_points(const Pose& head) const {
    return Screen(device, content, settings, std::nullopt).capture(head);
  }

  bool is_judged(int frame) const {
    return frame >= 0 && (frames - 1 - frame) % std::max(frames / kJudgedFrames, 1) == 0;
  }

  MovingFigures moving(bool reuses_points, const std::map<int, Captures>& references) const {
    render::Settings chosen = settings;
    chosen.scan.reuses_points = reuses_points;
    Screen screen(device, content, chosen, frame_time);
    std::vector<Seconds> times;
    std::vector<std::size_t> points;
    PassLog passes;
    double psnr_sum = 0;
    for (int frame = -kSettlingFrames; frame < frames; ++frame) {
      const Clock::time_point start = Clock::now();
      screen.draw(moving_head(content.scene, frame));
      if (frame < 0) continue;
      times.emplace_back(Clock::now() - start);
      points.push_back(screen.offscreen().drawn().streamed_points);
      passes.add(screen.offscreen().drawn().laps);
      if (is_judged(frame))
        psnr_sum += psnr_db(screen.offscreen().read_colours(), references.at(frame));
    }
    std::ranges::sort(points);
    return {percentile(times, 0.5), points[points.size() / 2], passes.medians(),
            psnr_sum / static_cast<double>(references.size()),
            screen.offscreen().read_colours().front().colour};
  }

  std::vector<double> cold_start() const {
    const Pose head = model::starting_head(content.scene);
    const Captures reference = all_points(head);
    render::Settings rehearsed = settings;
    rehearsed.rehearses = true;
    Screen screen(device, content, rehearsed, frame_time);
    std::vector<double> curve(frames);
    for (double& decibels : curve) decibels = psnr_db(screen.capture(head), reference);
    return curve;
  }
};

}  // namespace

ScanFigures time_scan(const gpu::Device& device, v1::Scene scene, const assets::Store& store,
                      const Workload& workload, Seconds frame_time) {
  if (!scene.has_scan()) fail("that exercise has no scan");
  scene.clear_objects();
  const assets::SceneContent content = assets::load_scene(scene, store);
  const ScanBench bench{device,
                        content,
                        {.eye = workload.eye, .views = workload.views, .time_each_pass = true},
                        frame_time,
                        workload.frames};
  std::map<int, Captures> references;
  for (int frame = 0; frame < workload.frames; ++frame) {
    if (bench.is_judged(frame)) references[frame] = bench.all_points(moving_head(scene, frame));
  }
  return {bench.moving(true, references), bench.moving(false, references),
          references.rbegin()->second.front().colour, bench.cold_start()};
}

}  // namespace limn::bench
