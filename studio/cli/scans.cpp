#include "studio/cli/scans.h"

#include <algorithm>
#include <chrono>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "shared/base/text.h"
#include "studio/app/library.h"

namespace limn::cli {
namespace {

/// Says nothing of an import that is over within a moment.
OnProgress print_progress(const Path& file) {
  using Clock = std::chrono::steady_clock;
  return [file, last = Clock::now()](double done) mutable {
    if (Clock::now() - last < std::chrono::seconds(2)) return;
    last = Clock::now();
    fmt::print(stderr, "limn: {}: {:.0f} % imported\n", file.string(), 100 * done);
  };
}

std::string name_of_axis(v1::Scan::Up up) {
  const auto& axes = axes_by_name();
  return std::find_if(axes.begin(), axes.end(), [&](const auto& axis) { return axis.second == up; })
      ->first;
}

}  // namespace

const std::map<std::string, v1::Scan::Up>& axes_by_name() {
  static const std::map<std::string, v1::Scan::Up> kAxes{
      {"x", v1::Scan::X},        {"y", v1::Scan::Y},        {"z", v1::Scan::Z},
      {"-x", v1::Scan::MINUS_X}, {"-y", v1::Scan::MINUS_Y}, {"-z", v1::Scan::MINUS_Z}};
  return kAxes;
}

const std::map<std::string, float>& units_by_name() {
  static const std::map<std::string, float> kUnits{
      {"m", 1.0F}, {"cm", 0.01F}, {"mm", 0.001F}, {"ft", 0.3048F}, {"in", 0.0254F}};
  return kUnits;
}

app::StoredScan stand_in_scan(v1::Scene& scene, const assets::Store& store,
                              const ScanOptions& options) {
  app::StoredScan stored =
      app::store_scan(store, options.file, print_progress(options.file), options.known);
  for (const std::string& warning : stored.warnings)
    fmt::print(stderr, "limn: {}: {}\n", options.file.string(), warning);
  app::set_scan(scene, stored.scan);
  return stored;
}

Json import_scan(const Path& data, const ScanImportOptions& options) {
  if (trim(options.title).empty() || !is_utf8(options.title))
    fail("the new exercise needs a title, in UTF-8");
  app::Workspace workspace(data);
  auto exercise = app::find<v1::Exercise>(workspace, options.exercise);
  const app::StoredScan stored =
      stand_in_scan(*exercise.mutable_scene(), workspace.assets, options.scan);
  exercise.set_title(options.title);
  exercise = app::save_as_new(workspace, exercise);
  return {{"name", exercise.name()},
          {"title", exercise.title()},
          {"points", stored.points},
          {"up", name_of_axis(stored.scan.up())},
          // Widened as it is, the float for 0.01 would print as 0.009999999776.
          {"metres_per_unit", Json::parse(fmt::to_string(stored.scan.metres_per_unit()))}};
}

}  // namespace limn::cli
