#include <cstdio>

#include "runtime/service/server.h"
#include "shared/render/quality_option.h"

namespace limn::runtime {
namespace {

struct Options {
  Address address{"127.0.0.1", 7420};
  std::string headset = "openxr";
  std::optional<Extent> eye;
  Pace pace;
  bool stop_with_parent = false;
};

void serve(const Options& options, const Path& data) {
  os::keep_new_files_private();
  os::catch_stop_requests();
  if (options.stop_with_parent) os::stop_with_parent();

  const std::unique_ptr<Headset> headset = options.headset == "simulated"
                                               ? make_simulated_headset(options.eye)
                                               : make_openxr_headset(options.eye);
  FrameLoop loop(*headset, options.pace);
  const Server server(options.address, data / "station", *headset, loop);
  fmt::print("listening on {}\n", server.address().text());
  std::fflush(stdout);
  loop.run(os::stop_requested);
}

void declare(CLI::App& app, const Path& data, Options& options) {
  add_parsed_option(
      app, "--listen", [&](const std::string& text) { options.address = Address::parse(text); },
      "Where to wait for a studio (default: 127.0.0.1:7420); port 0 picks a free one")
      ->type_name("HOST:PORT");
  app.add_option("--headset", options.headset, "A real headset, or one worn by a scripted patient")
      ->check(CLI::IsMember({"openxr", "simulated"}))
      ->capture_default_str();
  add_eye_option(app, options.eye);
  render::add_quality_option(app, options.pace.resolutions, "reduced");
  app.add_option_function<double>(
         "--budget-ms", [&](double value) { options.pace.budget = Seconds(value / 1000); },
         "The frame time to hold (default: the headset's)")
      ->check(CLI::Range(0.01, 10'000.0));
  app.add_flag("--stop-with-parent", options.stop_with_parent, "Stop when standard input closes");
  app.callback([&] { serve(options, data_folder(data)); });
}

}  // namespace
}  // namespace limn::runtime

int main(int argc, char** argv) {
  limn::runtime::Options options;
  return limn::run_program(
      "limn-runtime", "The station: shows Limn's sessions in a headset.", argc, argv,
      [&](CLI::App& app, const limn::Path& data) { declare(app, data, options); });
}
