#include "studio/cli/records.h"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "db/fits.h"
#include "shared/base/text.h"
#include "shared/measures/catalogue.h"
#include "shared/model/document.h"
#include "shared/model/exercise.h"
#include "shared/model/session.h"
#include "studio/app/library.h"
#include "studio/app/local_station.h"
#include "studio/app/session_run.h"
#include "studio/export/csv.h"
#include "studio/review/results.h"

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

template <typename Of>
void add_measures(Json& to, const Of& values, std::span<const measures::Measure<Of>> catalogue) {
  for (const auto& measure : catalogue) {
    const std::optional<double>& value = values.*measure.value;
    to[std::string(measure.name)] = value ? Json(*value) : Json();
  }
}

void report_mapping(const roster::Table& table, const roster::Mapping& mapping) {
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    if (const roster::Field field = mapping.fields[column]; field != roster::Field::kIgnored)
      fmt::print(stderr, "taking \"{}\" as {}\n", table.header[column], roster::field_name(field));
  }
}

app::SessionRequest request_for(app::Workspace& workspace, const RunOptions& options) {
  app::SessionRequest request{.patient = db::find_patient(workspace.database, options.patient).id,
                              .exercise = app::find<v1::Exercise>(workspace, options.exercise),
                              .duration = options.duration,
                              .script = options.script.value_or(v1::Session::ABLE)};
  request.strategy = options.look.resolve(request.exercise.scene(), workspace);
  v1::Task& task = *request.exercise.mutable_task();
  if (!options.as_planned) task = model::endless(task);
  task.set_seed(options.seed.value_or(task.seed()));
  task.set_side(options.side.value_or(task.side()));
  for (const std::string& name : options.compared) {
    *request.comparison.add_strategies() = app::find<v1::Strategy>(workspace, name);
    request.comparison.set_block_trials(options.block_trials);
    request.comparison.set_seed(task.seed());
  }
  model::validate(request.comparison);
  return request;
}

std::function<void(const app::Progress&)> pause_reporter() {
  return [said = std::string()](const app::Progress& progress) mutable {
    const std::string reason = progress.pause ? progress.pause->message() : "";
    if (std::exchange(said, reason) != reason)
      fmt::print(stderr, "{}\n", reason.empty() ? "resumed" : "paused: " + reason);
  };
}

/// Switches on time until the session ends, and stops it early on Ctrl+C.
void conduct(const app::SessionRun& run,
             std::span<const std::pair<Seconds, v1::Strategy>> switches) {
  const auto start = std::chrono::steady_clock::now();
  while (!run.finished_within(Seconds(0.01))) {
    if (os::stop_requested()) return run.stop();
    if (switches.empty() || std::chrono::steady_clock::now() - start < switches.front().first)
      continue;
    const v1::Strategy& strategy = switches.front().second;
    const std::string& name = strategy.name();
    switches = switches.subspan(1);
    try {
      const v1::Acknowledgement done = run.switch_strategy(strategy);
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

Json import_patients(const Path& data, const ImportOptions& options) {
  const roster::Table table = roster::read_table(options.file, options.encoding);
  const std::vector<db::Patient> patients = concerning(options.file.string(), [&] {
    roster::Mapping mapping = roster::guess_mapping(table, options.columns);
    mapping.date_order = options.date_order;
    report_mapping(table, mapping);
    return roster::patients_in(table, mapping);
  });
  app::Workspace workspace(data);
  const roster::Outcome outcome = roster::add_all(workspace.database, patients);
  return {{"added", outcome.added}, {"already_there", outcome.already_there}};
}

Json fit_patient(const Path& data, const std::string& code, const Path& file) {
  app::Workspace workspace(data);
  const db::PatientId patient = db::find_patient(workspace.database, code).id;
  if (!file.empty()) {
    const std::string bytes = read_file(file, kMebibyte);
    concerning(file.string(), [&] {
      db::save_fit(workspace.database, patient, model::parse_document<v1::Fit>(bytes));
    });
  }
  return Json::parse(model::to_json(db::fit_of(workspace.database, patient)));
}

Json list_patients(const Path& data) {
  app::Workspace workspace(data);
  return describe_all(db::list_patients(workspace.database));
}

Json run_session(const Path& data, RunOptions options) {
  app::Workspace workspace(data);
  const app::SessionRequest request = request_for(workspace, options);
  std::ranges::stable_sort(options.switches, {}, &TimedSwitch::at);
  std::vector<std::pair<Seconds, v1::Strategy>> switches;
  for (const auto& [at, name] : options.switches)
    switches.emplace_back(at, app::find<v1::Strategy>(workspace, name));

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
  conduct(run, switches);
  run.wait();
  return describe(db::find_session(workspace.database, run.id()));
}

Json sync_sessions(const Path& data, const std::optional<Address>& runtime) {
  app::Workspace workspace(data);
  std::optional<app::LocalStation> local;
  if (!runtime) local.emplace(data, app::HeadsetKind::kSimulated);
  return {{"records", app::sync_sessions(workspace, local ? local->address() : runtime.value())}};
}

Json show_session(const Path& data, std::int64_t session) {
  app::Workspace workspace(data);
  Json shown = describe(db::find_session(workspace.database, db::SessionId{session}));
  const review::Results results = review::results_of(workspace.database, db::SessionId{session});
  add_measures(shown, results.session, measures::session_measures());
  Json& trials = shown["by_trial"] = Json::array();
  for (const measures::TrialMeasures& each : results.trials) {
    trials.push_back({{"trial", each.trial.number()},
                      {"outcome", lower_case(v1::Trial::Outcome_Name(each.trial.outcome()))},
                      {"strategy", each.strategy}});
    add_measures(trials.back(), each, measures::trial_measures());
  }
  return shown;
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
