#pragma once

#include <thread>

#include "runtime/headset/headset.h"
#include "shared/render/renderer.h"

namespace limn::runtime {

/// What the headsets that are not real have in common: a device, an image, and a steady pace.
class VirtualDisplay : public Headset {
 public:
  const HeadsetInfo& info() const final { return info_; }
  const gpu::Device& device() const final { return device_; }

  void skip_frame() override {
    frame_start_ = std::max(frame_start_ + kPeriod, Clock::now());
    std::this_thread::sleep_until(frame_start_);
  }

 protected:
  /// Where `info` has no size, it is `usual`, or `on_software` if the processor must draw.
  VirtualDisplay(HeadsetInfo info, Extent usual, Extent on_software)
      : info_(completed(std::move(info), device_.is_software() ? on_software : usual)),
        image_(render::make_output(device_, {.eye = info_.eye, .views = info_.views})) {}

  Seconds frame_time() const { return frame_start_.time_since_epoch(); }
  gpu::ImageRef image() const { return image_.ref(); }

  /// A processor cannot draw at a headset's rate, so it is given `on_software`.
  Seconds budget(Seconds on_software) const {
    return device_.is_software() ? on_software : kPeriod;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr int kRefreshHz = 72;
  static constexpr std::chrono::microseconds kPeriod{1'000'000 / kRefreshHz};

  static HeadsetInfo completed(HeadsetInfo info, Extent eye) {
    if (info.eye.area() == 0) info.eye = eye;
    info.simulated = true;
    info.refresh_hz = kRefreshHz;
    return info;
  }

  gpu::Device device_;
  HeadsetInfo info_;
  gpu::Image image_;
  Clock::time_point frame_start_;
};

}  // namespace limn::runtime
