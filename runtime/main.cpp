#include <cstdio>

#include "runtime/doctor.h"
#include "runtime/headset/background.h"
#include "runtime/self_test/self_test.h"
#include "runtime/service/server.h"
#include "runtime/session/frame_loop.h"
#include "shared/base/layout.h"
#include "shared/render/quality_option.h"
#include "shared/trust/keyring.h"

namespace limn::runtime {
namespace {

struct Options {
  Address address{"127.0.0.1", kUsualPort};
  std::string headset = "openxr";
  bool window = false;
  std::optional<Extent> eye;
  Pace pace;
  bool stop_with_parent = false;
  bool doctor = false;
  bool self_test = false;
  double self_test_s = self_test::Plan().length.count();
  Path report;
  bool pair = false;
  bool list_studios = false;
  std::string revoked;
};

HeadsetSource source_for(const Options& options,
                         std::function<void(const std::string&)> on_runtime = {}) {
  if (options.headset == "simulated")
    return options.window ? window_headsets(options.eye) : simulated_headsets(options.eye);
  if (options.window) throw CLI::ValidationError("--window", "it needs --headset simulated");
  return openxr_headsets(options.eye, std::move(on_runtime));
}

/// Tells whoever reads the station's output what has changed.
void announce(const Equipment& before, const Equipment& now) {
  const auto words = [](const Equipment& equipment) {
    return equipment.hindrance ? equipment.hindrance->message() : "The headset is ready.";
  };
  if (words(now) != words(before)) fmt::print(stderr, "{}\n", words(now));
  if (now.sound_problem && !before.sound_problem)
    fmt::print(stderr, "warning: {}\n", *now.sound_problem);
}

void show_pairing_code(const trust::Keyring& keyring) {
  fmt::print("pairing code {} (it works once, for {} minutes; this computer is {})\n",
             keyring.open_pairing(std::chrono::system_clock::now()).text(),
             trust::Keyring::kCodeLife.count(), os::computer_name());
}

void serve(const Options& options, const Path& data) {
  constexpr Seconds kPollTime{0.02};
  // OpenXR's loader would print five lines at each try for a runtime. The doctor shows them.
  os::set_default_environment("XR_LOADER_DEBUG", "none");
  os::catch_stop_requests();
  if (options.stop_with_parent) os::stop_with_parent();

  const bool is_simulated = options.headset == "simulated";
  Conductor conductor(is_simulated);
  MirrorFeed feed;
  std::atomic<bool> has_turned = false;
  std::atomic<bool> is_over = false;
  const Background frames([&, source = source_for(options)]() mutable {
    for (FrameLoop loop(std::move(source), options.pace, conductor, feed); !is_over;
         has_turned = true)
      loop.turn();
  });
  const auto goes_on = [&] { return !os::stop_requested() && !frames.ends_within(kPollTime); };
  const auto finish = [&](int exit_code) {
    is_over = true;
    frames.finish(Seconds(2), exit_code);
  };

  // What cannot work is refused before anyone connects, unless finding that out takes too long.
  for (Seconds waited{0}; !has_turned && waited < Seconds(is_simulated ? 20 : 5);
       waited += kPollTime) {
    if (!goes_on()) return finish(0);
  }
  try {
    const Server server(options.address, layout::station(data), conductor, feed);
    fmt::print("listening on {}\n", server.address().text());
    const trust::Keyring keyring(layout::station(data));
    if (!options.address.is_loopback() && keyring.studios().empty()) show_pairing_code(keyring);
    std::fflush(stdout);
    for (Equipment last; goes_on();) {
      const Equipment now = conductor.equipment();
      announce(std::exchange(last, now), now);
    }
    conductor.shut_down(frames.failure().value_or("the station was shut down"));
  } catch (const std::exception&) {
    finish(1);
    throw;
  }
  finish(0);
}

void test_self(const Options& options) {
  source_for(options);  // Wrong usage is refused before a report is begun.
  os::catch_stop_requests();
  self_test::run(std::bind_front(source_for, options), {Seconds(options.self_test_s), options.pace},
                 options.report.empty() ? unused_path("limn-self-test.txt") : options.report);
}

void run(const Options& options, const Path& data) {
  os::keep_new_files_private();
  const trust::Keyring keyring(layout::station(data));
  if (options.doctor) return examine_station();
  if (options.self_test) return test_self(options);
  if (options.pair) return show_pairing_code(keyring);
  if (!options.revoked.empty()) return keyring.revoke(options.revoked);
  if (!options.list_studios) return serve(options, data);
  for (const auto& [id, name] : keyring.studios()) fmt::print("{}  {}\n", id, name);
}

void declare(CLI::App& app, const Path& data, Options& options) {
  add_parsed_option(
      app, "--listen", [&](const std::string& text) { options.address = Address::parse(text); },
      "Where to wait for a studio (default: 127.0.0.1:7420); port 0 picks a free one")
      ->type_name("HOST:PORT");
  app.add_option("--headset", options.headset, "A real headset, or one worn by a scripted patient")
      ->check(CLI::IsMember({"openxr", "simulated"}))
      ->capture_default_str();
  app.add_flag("--window", options.window,
               "With the simulated headset, play the patient with mouse and keyboard");
  add_eye_option(app, options.eye);
  render::add_quality_option(app, options.pace.resolutions, "reduced");
  app.add_option_function<double>(
         "--budget-ms", [&](double value) { options.pace.budget = Seconds(value / 1000); },
         "The frame time to hold (default: the headset's)")
      ->check(CLI::Range(0.01, 10'000.0));
  const auto add_memory = [&](const std::string& name, std::size_t& bytes,
                              const std::string& help) {
    app.add_option_function<std::size_t>(
           name, [&bytes](std::size_t mebibytes) { bytes = mebibytes * kMebibyte; }, help)
        ->check(CLI::Range(1, 65'536))
        ->default_str(std::to_string(bytes / kMebibyte));
  };
  add_memory("--scan-cpu-mib", options.pace.scan.cpu_bytes, "Memory for keeping a scan's points");
  add_memory("--scan-gpu-mib", options.pace.scan.gpu_bytes, "Graphics memory for streaming them");
  app.add_flag("--stop-with-parent", options.stop_with_parent, "Stop when standard input closes");
  app.add_flag("--doctor", options.doctor,
               "Say what this computer lacks to run a headset, and exit");
  CLI::Option* const self_test =
      app.add_flag("--self-test", options.self_test,
                   "Try the headset for two minutes while you wear it, write a report, and exit")
          ->excludes("--doctor");
  app.add_option("--self-test-seconds", options.self_test_s, "About how long the self-test takes")
      ->check(CLI::Range(0.1, 3600.0))
      ->capture_default_str()
      ->needs(self_test);
  app.add_option("--report", options.report, "The self-test's report (default: limn-self-test.txt)")
      ->type_name("FILE")
      ->needs(self_test);
  app.add_flag("--pair", options.pair,
               "Show a code with which a studio on another computer can pair, and exit");
  app.add_flag("--studios", options.list_studios, "List the paired studios, and exit");
  app.add_option("--revoke", options.revoked, "Shut a paired studio out, and exit")
      ->type_name("ID");
  app.callback([&] { run(options, data_folder(data)); });
}

}  // namespace
}  // namespace limn::runtime

int main(int argc, char** argv) {
  limn::runtime::Options options;
  return limn::run_program(
      "limn-runtime", "The station: shows Limn's sessions in a headset.", argc, argv,
      [&](CLI::App& app, const limn::Path& data) { declare(app, data, options); });
}
