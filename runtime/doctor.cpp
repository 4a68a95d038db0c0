#include "runtime/doctor.h"

#include "runtime/headset/headset.h"
#include "runtime/sound/speaker.h"
#include "shared/base/text.h"

namespace limn::runtime {
namespace {

enum class Need { kEssential, kOptional };

class Report {
 public:
  /// `examine` describes what it finds, or fails with advice. Returns whether it found it.
  bool add(std::string_view part, Need need, const std::function<std::string()>& examine) {
    try {
      lines_ += line("ok", part, examine());
      return true;
    } catch (const Error& error) {
      lines_ +=
          line(need == Need::kEssential ? "MISSING" : "warning", part, as_sentence(error.what()));
      if (need == Need::kEssential && first_missing_.empty()) first_missing_ = part;
      return false;
    }
  }

  void skip(std::string_view part, std::string_view needs) {
    lines_ += line("unknown", part, fmt::format("It cannot be checked without the {}.", needs));
  }

  /// All at once, so that the libraries' own complaints do not come between the lines.
  void finish() const {
    fmt::print("{}", lines_);
    std::fflush(stdout);
    if (!first_missing_.empty())
      fail("this station is not ready for a headset: see \"{}\"", first_missing_);
  }

 private:
  static std::string line(std::string_view verdict, std::string_view part,
                          std::string_view finding) {
    return fmt::format("{:<8} {:<15} {}\n", verdict, part, finding);
  }

  std::string lines_;
  std::string first_missing_;
};

std::string describe(const gpu::Device& device) {
  if (device.is_software()) {
    fail(
        "the processor would draw ({}), which is too slow for a patient. Install your graphics "
        "card's Vulkan driver",
        device.name());
  }
  return device.name();
}

}  // namespace

void examine_station() {
  Report report;
  std::optional<gpu::Device> device;
  try {
    device.emplace();
    report.add("Vulkan device", Need::kOptional, [&] { return describe(*device); });
    device.reset();
  } catch (const Error& error) {
    report.add("Vulkan device", Need::kEssential,
               [&]() -> std::string { throw Error(error.what()); });
  }

  HeadsetInfo headset;
  const auto connect = [&] {
    headset = openxr_headsets({})()->info();
    return fmt::format("{}, {}x{} for each eye{}{}", headset.name, headset.eye.width,
                       headset.eye.height,
                       headset.refresh_hz > 0 ? fmt::format(", {:.0f} Hz", headset.refresh_hz) : "",
                       headset.passthrough ? ", with passthrough" : "");
  };
  if (!report.add("OpenXR runtime", Need::kEssential, openxr_runtime_name)) {
    report.skip("Headset", "OpenXR runtime");
    report.skip("Hand tracking", "OpenXR runtime");
  } else if (!report.add("Headset", Need::kEssential, connect)) {
    report.skip("Hand tracking", "headset");
  } else {
    report.add("Hand tracking", Need::kOptional, [&] {
      if (!headset.hand_tracking)
        fail(
            "the patient will need controllers. If the headset can track hands, switch that on in "
            "its settings");
      return "Bare hands and controllers both work";
    });
  }
  report.add("Audio", Need::kOptional, [] { return Speaker().device_name(); });
  report.finish();
}

}  // namespace limn::runtime
