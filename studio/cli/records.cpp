#include "studio/cli/records.h"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "shared/model/built_in.h"
#include "studio/app/exercises.h"
#include "studio/app/local_station.h"
#include "studio/app/session_run.h"
#include "studio/export/csv.h"

namespace limn::cli {
namespace {

Json describe(const db::Patient& patient) {
  return {{"code", patient.code},
          {"given_name", patient.given_name},
          {"family_name", patient.family_name},
          {"birth_date", patient.birth_date ? Json(db::format_date(*patient.birth_date)) : Json()}};
}

Json describe(const db::Session& session) {
  return {{"session", number(session.id)},        {"patient", session.patient_code},
          {"simulated", session.simulated},       {"exercise", session.exercise_name},
          {"started", session.started},           {"duration_s", session.tally.duration.count()},
          {"trials", session.tally.trials},       {"successes", session.tally.successes},
          {"ending", session.tally.ending_name()}};
}

template <typename Rows>
Json describe_all(const Rows& rows) {
  Json list = Json::array();
  for (const auto& row : rows) list.push_back(describe(row));
  return list;
}

std::function<void(const app::Progress&)> pause_reporter() {
  return [said = std::string()](const app::Progress& progress) mutable {
    const std::string reason = progress.pause ? progress.pause->message() : "";
    if (std::exchange(said, reason) != reason)
      fmt::print(stderr, "{}\n", reason.empty() ? "resumed" : "paused: " + reason);
  };
}

/// Switches on time until the session ends, and stops it early on Ctrl+C.
void conduct(const app::SessionRun& run, std::span<const TimedSwitch> switches) {
  const auto start = std::chrono::steady_clock::now();
  while (!run.finished_within(Seconds(0.01))) {
    if (os::stop_requested()) return run.stop();
    if (switches.empty() || std::chrono::steady_clock::now() - start < switches.front().at)
      continue;
    const std::string& name = switches.front().strategy;
    switches = switches.subspan(1);
    try {
      const v1::Acknowledgement done = run.switch_strategy(model::built_in_strategy(name));
      fmt::print(stderr, "switched to {} at {:.2f} s, on frame {}\n", name, done.time_s(),
                 done.frame());
    } catch (const Error& error) {
      fmt::print(stderr, "limn: did not switch to {}: {}\n", name, error.what());
    }
  }
}

}  // namespace

Json add_patient(const Path& data, const db::Patient& patient) {
  app::Workspace workspace(data);
  db::add_patient(workspace.database, patient);
  return describe(db::find_patient(workspace.database, patient.code));
}

Json list_patients(const Path& data) {
  app::Workspace workspace(data);
  return describe_all(db::list_patients(workspace.database));
}

Json run_session(const Path& data, RunOptions options) {
  app::Workspace workspace(data);
  const db::PatientId patient = db::find_patient(workspace.database, options.patient).id;
  const v1::Exercise exercise = app::find_exercise(workspace, options.exercise);
  const app::SessionRequest request{patient, exercise,
                                    options.look.resolve(exercise.scene(), workspace.assets),
                                    options.duration};
  std::ranges::stable_sort(options.switches, {}, &TimedSwitch::at);
  for (const TimedSwitch& change : options.switches) model::built_in_strategy(change.strategy);

  std::optional<app::LocalStation> local;
  if (!options.runtime)
    local.emplace(data, options.window ? app::HeadsetKind::kWindow : app::HeadsetKind::kSimulated,
                  options.eye);
  os::catch_stop_requests();
  const app::SessionRun run(workspace, local ? local->address() : options.runtime.value(), request,
                            {.progress = pause_reporter()});
  for (const std::string& warning : run.station().warnings())
    fmt::print(stderr, "warning: {}\n", warning);
  fmt::print(stderr, "session {} is running{}\n", number(run.id()),
             run.station().simulated() ? ", with a simulated patient" : "");
  conduct(run, options.switches);
  run.wait();
  return describe(db::find_session(workspace.database, run.id()));
}

Json sync_sessions(const Path& data, const std::optional<Address>& runtime) {
  app::Workspace workspace(data);
  std::optional<app::LocalStation> local;
  if (!runtime) local.emplace(data, app::HeadsetKind::kSimulated);
  return {{"records", app::sync_sessions(workspace, local ? local->address() : runtime.value())}};
}

Json list_sessions(const Path& data) {
  app::Workspace workspace(data);
  return describe_all(db::list_sessions(workspace.database));
}

Json export_csv(const Path& data, std::int64_t session, const Path& out) {
  app::Workspace workspace(data);
  exports::write_csv(workspace.database, db::SessionId{session}, out);
  return {{"folder", out.string()}};
}

}  // namespace limn::cli
