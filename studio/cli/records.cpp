#include "studio/cli/records.h"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "db/fits.h"
#include "shared/base/text.h"
#include "shared/measures/catalogue.h"
#include "shared/model/document.h"
#include "shared/model/exercise.h"
#include "shared/model/session.h"
#include "studio/app/backups.h"
#include "studio/app/library.h"
#include "studio/app/local_station.h"
#include "studio/app/session_run.h"
#include "studio/app/sync.h"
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

std::string_view way_to_settle(roster::Doubt::Topic topic) {
  using enum roster::Doubt::Topic;
  if (topic == kDateOrder) return "say which with --dates day-first or --dates month-first";
  if (topic == kColumns) return "say which column is which, as in --column HEADER=code";
  return "save the file as CSV UTF-8, or name its encoding, as in --encoding windows-1251";
}

std::vector<db::Patient> read_roster(const ImportOptions& options) {
  std::optional<roster::Table> table;
  try {
    table = roster::read_table(options.file, options.encoding);
    roster::Mapping mapping = roster::guess_mapping(*table, options.columns);
    mapping.date_order = options.date_order;
    report_mapping(*table, mapping);
    return roster::patients_in(*table, mapping);
  } catch (const roster::Doubt& doubt) {
    fail("{}: {}; {}", options.file.string(), doubt.what(), way_to_settle(doubt.topic));
  } catch (const Error& error) {
    // Those of reading name the file already.
    if (!table) throw;
    fail("{}: {}", options.file.string(), error.what());
  }
}

app::SessionRequest request_for(app::Workspace& workspace, const RunOptions& options) {
  app::SessionRequest request{.patient = db::find_patient(workspace.database, options.patient).id,
                              .exercise = app::find<v1::Exercise>(workspace, options.exercise),
                              .duration = options.duration,
                              .script = options.script.value_or(v1::Session::ABLE)};
  request.unattended = Seconds(options.unattended_s);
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

/// Says when the session pauses, and whether that is only for want of this program.
std::function<void(const app::Progress&)> reporter(std::atomic<bool>& is_unattended) {
  return [&is_unattended, said = std::string()](const app::Progress& progress) mutable {
    const std::string news = progress.link_lost ? "the station is not answering; trying again"
                             : progress.pause   ? "paused: " + progress.pause->message()
                                                : "";
    if (std::exchange(said, news) == news) return;
    fmt::print(stderr, "{}\n", news.empty() ? "resumed" : news);
    is_unattended =
        !progress.link_lost && progress.pause && progress.pause->cause() == v1::Paused::UNATTENDED;
  };
}

void try_to(const std::string& what, const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    fmt::print(stderr, "limn: did not {}: {}\n", what, error.what());
  }
}

/// Says how far a scan has been sent, in tenths, and gives up on Ctrl+C.
std::function<void(const app::Sending&)> sending_reporter(bool has_scan) {
  return [has_scan, said = std::string()](const app::Sending& sending) mutable {
    if (os::stop_requested()) throw Cancelled();
    const std::string news = sending.link_lost ? "the station is not answering; trying again"
                             : has_scan        ? fmt::format("sending the home: {} %",
                                                             static_cast<int>(sending.share * 10) * 10)
                                               : "";
    if (std::exchange(said, news) != news && !news.empty()) fmt::print(stderr, "{}\n", news);
  };
}

/// Something to do at a time in a session.
struct Cue {
  Seconds at;
  std::string what;
  std::function<void(const app::SessionRun&)> give;
};

Cue switch_cue(Seconds at, const v1::Strategy& strategy) {
  return {at, "switch to " + strategy.name(), [strategy](const app::SessionRun& run) {
            const v1::Acknowledgement done = run.switch_strategy(strategy);
            fmt::print(stderr, "switched to {} at {:.2f} s, on frame {}\n", strategy.name(),
                       done.time_s(), done.frame());
          }};
}

Cue move_cue(const TimedMove& move, const v1::Scene& scene) {
  if (!scene.has_scan()) fail("--move needs an exercise that has a scan of a home");
  const std::vector viewpoints(scene.scan().viewpoints().begin(), scene.scan().viewpoints().end());
  v1::Control control;
  control.set_viewpoint(static_cast<std::uint32_t>(
      &model::find_named(viewpoints, move.viewpoint, "viewpoint") - viewpoints.data()));
  return {move.at, "move to " + move.viewpoint, [=](const app::SessionRun& run) {
            fmt::print(stderr, "moving to {} at {:.2f} s\n", move.viewpoint,
                       run.control(control).time_s());
          }};
}

/// In order of time.
std::vector<Cue> cues_for(app::Workspace& workspace, const RunOptions& options,
                          const v1::Scene& scene) {
  std::vector<Cue> cues;
  cues.reserve(options.switches.size() + options.moves.size());
  for (const auto& [at, name] : options.switches)
    cues.push_back(switch_cue(at, app::find<v1::Strategy>(workspace, name)));
  for (const TimedMove& move : options.moves) cues.push_back(move_cue(move, scene));
  std::ranges::stable_sort(cues, {}, &Cue::at);
  return cues;
}

/// Gives the cues on time until the session ends, and stops it early on Ctrl+C.
void conduct(const app::SessionRun& run, std::span<const Cue> cues,
             std::atomic<bool>& is_unattended) {
  const auto start = std::chrono::steady_clock::now();
  while (!run.finished_within(Seconds(0.01))) {
    if (os::stop_requested()) return run.stop();
    if (is_unattended)
      try_to("resume", [&] {
        v1::Control resume;
        resume.set_pause(false);
        run.control(resume);
        is_unattended = false;
      });
    if (cues.empty() || std::chrono::steady_clock::now() - start < cues.front().at) continue;
    try_to(cues.front().what, [&] { cues.front().give(run); });
    cues = cues.subspan(1);
  }
}

}  // namespace

Json add_patient(const Path& data, const db::Patient& patient) {
  app::Workspace workspace(data);
  db::add_patient(workspace.database, patient);
  return describe(db::find_patient(workspace.database, patient.code));
}

Json import_patients(const Path& data, const ImportOptions& options) {
  const std::vector<db::Patient> patients = read_roster(options);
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

Json run_session(const Path& data, const RunOptions& options) {
  app::Workspace workspace(data);
  const app::SessionRequest request = request_for(workspace, options);
  app::back_up_daily(workspace, app::today());
  const std::vector<Cue> cues = cues_for(workspace, options, request.exercise.scene());

  std::optional<app::LocalStation> local;
  if (!options.runtime)
    local.emplace(data, options.window ? app::HeadsetKind::kWindow : app::HeadsetKind::kSimulated,
                  options.eye);
  os::catch_stop_requests();
  std::atomic<bool> is_unattended = false;
  const app::SessionRun run(workspace, local ? local->address() : options.runtime.value(), request,
                            {.progress = reporter(is_unattended),
                             .patience = Seconds(local ? 0 : options.patience_s),
                             .sending = sending_reporter(request.exercise.scene().has_scan())});
  for (const std::string& warning : run.station().warnings())
    fmt::print(stderr, "warning: {}\n", warning);
  fmt::print(stderr, "session {} is running{}\n", number(run.id()),
             run.station().simulated() ? ", with a simulated patient" : "");
  conduct(run, cues, is_unattended);
  run.finished_within(Seconds(20));
  if (local && app::has_local_journals(data)) sync_sessions(data, std::nullopt);
  run.wait();
  return describe(db::find_session(workspace.database, run.id()));
}

Json sync_sessions(const Path& data, const std::optional<Address>& runtime) {
  app::Workspace workspace(data);
  std::optional<app::LocalStation> local;
  if (!runtime) local.emplace(data, app::HeadsetKind::kSimulated, Extent{16, 16});
  return {{"records",
           app::sync_sessions(workspace, local ? local->address() : runtime.value()).records}};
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

}  // namespace limn::cli
