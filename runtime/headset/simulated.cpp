#include "runtime/headset/virtual_display.h"
#include "shared/therapy/scripted_patient.h"

namespace limn::runtime {
namespace {

constexpr Extent kQuest2Eye{1832, 1920};
/// These keep a session moving on a processor, and fit to watch.
constexpr Extent kSoftwareEye{640, 672};
constexpr Seconds kSoftwareBudget{0.4};

class SimulatedHeadset final : public VirtualDisplay {
 public:
  explicit SimulatedHeadset(Extent eye)
      : VirtualDisplay({.name = "Simulated headset", .eye = eye, .has_listener = false}, kQuest2Eye,
                       kSoftwareEye) {}

  void recentre(const therapy::Seating& seating) override { patient_.emplace(seating.head, 1); }

  std::optional<HeadsetFrame> begin_frame(const std::optional<therapy::Goal>& goal) override {
    skip_frame();
    const therapy::Body body = patient_.value().step(frame_time(), goal);
    return HeadsetFrame{frame_time(), budget(kSoftwareBudget), typical_headset(body.head), body,
                        image()};
  }

  void end_frame(const DrawnFrame& /*drawn*/) override {}

 private:
  std::optional<therapy::ScriptedPatient> patient_;
};

}  // namespace

HeadsetSource simulated_headsets(std::optional<Extent> eye) {
  return [eye] { return std::make_unique<SimulatedHeadset>(eye.value_or(Extent())); };
}

}  // namespace limn::runtime
