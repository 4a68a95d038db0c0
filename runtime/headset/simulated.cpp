#include <thread>

#include "runtime/headset/headset.h"
#include "shared/render/renderer.h"
#include "shared/therapy/scripted_patient.h"

namespace limn::runtime {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::microseconds kFramePeriod{1'000'000 / 72};
constexpr Extent kQuest2Eye{1832, 1920};
/// A processor cannot draw at a headset's rate. These keep a session moving, and fit to watch.
constexpr Extent kSoftwareEye{640, 672};
constexpr Seconds kSoftwareBudget{0.4};

class SimulatedHeadset final : public Headset {
 public:
  explicit SimulatedHeadset(std::optional<Extent> eye)
      : info_{"Simulated headset", true,
              eye.value_or(device_.is_software() ? kSoftwareEye : kQuest2Eye),
              VK_FORMAT_R8G8B8A8_UNORM},
        image_(render::make_output(device_, {.eye = info_.eye, .format = info_.format})) {}

  const HeadsetInfo& info() const override { return info_; }
  const gpu::Device& device() const override { return device_; }

  void seat(const v1::Exercise& exercise) override {
    patient_.emplace(model::starting_head(exercise.scene()), exercise.task().seed());
  }

  std::optional<HeadsetFrame> begin_frame(const std::optional<therapy::Goal>& goal) override {
    skip_frame();
    const Seconds time = frame_start_.time_since_epoch();
    const therapy::Body body = patient_.value().step(time, goal);
    return HeadsetFrame{time, device_.is_software() ? kSoftwareBudget : kFramePeriod,
                        typical_headset(body.head), body, image_.ref()};
  }

  void end_frame(Extent /*drawn*/) override {}

  void skip_frame() override {
    frame_start_ = std::max(frame_start_ + kFramePeriod, Clock::now());
    std::this_thread::sleep_until(frame_start_);
  }

 private:
  gpu::Device device_;
  HeadsetInfo info_;
  gpu::Image image_;
  std::optional<therapy::ScriptedPatient> patient_;
  Clock::time_point frame_start_;
};

}  // namespace

std::unique_ptr<Headset> make_simulated_headset(std::optional<Extent> eye) {
  return std::make_unique<SimulatedHeadset>(eye);
}

}  // namespace limn::runtime
