#include "studio/app/local_station.h"

#include "shared/base/error.h"

namespace limn::app {
namespace {

std::vector<std::string> arguments(const Path& data, HeadsetKind headset,
                                   std::optional<Extent> eye) {
  std::vector<std::string> words{"--listen",
                                 "127.0.0.1:0",
                                 "--headset",
                                 headset == HeadsetKind::kOpenXr ? "openxr" : "simulated",
                                 "--data",
                                 data.string(),
                                 "--stop-with-parent"};
  if (headset == HeadsetKind::kWindow) words.emplace_back("--window");
  if (eye) words.insert(words.end(), {"--eye", fmt::format("{}x{}", eye->width, eye->height)});
  return words;
}

Address wait_until_listening(os::ChildProcess& process) {
  constexpr std::string_view kReady = "listening on ";
  constexpr std::string_view kFailed = "limn-runtime: ";
  std::string reason = "it gave no reason";
  while (const std::optional<std::string> line = process.read_line(Seconds(60))) {
    if (line->starts_with(kReady)) return Address::parse(line->substr(kReady.size()));
    if (line->starts_with(kFailed))
      fail("the station could not start: {}", line->substr(kFailed.size()));
    reason = *line;
  }
  fail("the station could not start: {}", reason);
}

}  // namespace

LocalStation::LocalStation(const Path& data, HeadsetKind headset, std::optional<Extent> eye)
    : process_(os::program_folder() / "limn-runtime", arguments(data, headset, eye)),
      address_(wait_until_listening(process_)),
      relay_([this](const std::stop_token& stop) {
        constexpr Seconds kPollTime{0.1};
        while (!stop.stop_requested()) {
          if (const auto line = process_.read_line(kPollTime)) {
            fmt::print(stderr, "{}\n", *line);
          } else {
            std::this_thread::sleep_for(kPollTime);
          }
        }
      }) {}

}  // namespace limn::app
