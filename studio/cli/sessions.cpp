#include <set>

#include <nlohmann/json.hpp>

#include "db/corrections.h"
#include "shared/measures/catalogue.h"
#include "studio/cli/clinic.h"
#include "studio/cli/commands.h"
#include "studio/cli/comparison.h"
#include "studio/cli/conduct.h"
#include "studio/review/results.h"

namespace limn::cli {
namespace {

Json describe(const db::Session& session) {
  return {{"session", number(session.id)},
          {"patient", session.patient_code},
          {"simulated", session.simulated},
          {"exercise", session.exercise_name},
          {"started", session.started},
          {"duration_s", session.tally.duration.count()},
          {"trials", session.tally.trials},
          {"successes", session.tally.successes},
          {"ending", session.tally.ending_name()},
          {"visit", number(session.visit)},
          {"felt_unwell", session.unwell.has_value()},
          {"struck", session.struck.has_value()},
          {"struck_reason", session.struck ? Json(*session.struck) : Json()}};
}

void add_ratings(Json& to, const db::Session& session) {
  for (const db::Feeling feeling : db::kFeelings) {
    const auto add = [&](const char* when, std::optional<int> rating) {
      to[fmt::format("{}_{}", db::name_of(feeling), when)] = rating ? Json(*rating) : Json();
    };
    add("before", session.before[feeling]);
    add("after", session.after[feeling]);
  }
}

template <typename Of>
void add_measures(Json& to, const Of& values, std::span<const measures::Measure<Of>> catalogue) {
  to["gaze_source"] = name_of(values.gaze_source);
  for (const auto& measure : catalogue) {
    const std::optional<double>& value = values.*measure.value;
    to[std::string(measure.name)] = value ? Json(*value) : Json();
  }
}

Json show_session(const Path& data, std::int64_t session) {
  Clinic workspace(data);
  const db::Session found = db::find_session(workspace.database, db::SessionId{session});
  Json shown = describe(found);
  add_ratings(shown, found);
  const review::Results results = review::results_of(workspace.database, db::SessionId{session});
  add_measures(shown, results.session, measures::session_measures());
  shown["comparison"] = describe_comparison(workspace.database, db::SessionId{session}, results);
  Json& trials = shown["by_trial"] = Json::array();
  for (const measures::TrialMeasures& each : results.trials) {
    trials.push_back({{"trial", each.trial.number()},
                      {"outcome", lower_case(v1::Trial::Outcome_Name(each.trial.outcome()))},
                      {"strategy", each.strategy},
                      {"round", each.trial.round()},
                      {"block", each.trial.block()}});
    add_measures(trials.back(), each, measures::trial_measures());
  }
  return shown;
}

Json list_sessions(const Path& data) {
  Clinic workspace(data);
  Json all = Json::array();
  for (const db::Session& session :
       db::list_sessions(workspace.database, {}, db::Struck::kIncluded))
    all.push_back(describe(session));
  return all;
}

void declare_run(const Group& sessions) {
  const auto options = std::make_shared<RunOptions>();
  CLI::App& running = sessions.add("run", "Run a session in real time", [=] {
    return describe(run_session(sessions.data(), *options));
  });
  running.add_option("--patient", options->patient, "The patient's code")->required();
  running.add_option("--exercise", options->exercise, "See `limn exercises list`")->required();
  add_look(running, options->look);
  const auto parse_switch = [=](const std::string& text) {
    const auto [time, strategy] = split(text, ':');
    options->switches.push_back({parse_seconds(time), strategy});
  };
  add_repeated_option(running, "--switch", parse_switch, "Switch strategy live")
      ->type_name("SECONDS:STRATEGY");
  const auto parse_move = [=](const std::string& text) {
    const auto [time, viewpoint] = split(text, ':');
    options->moves.push_back({parse_seconds(time), viewpoint});
  };
  add_repeated_option(running, "--move", parse_move, "Move the patient within a scanned home")
      ->type_name("SECONDS:VIEWPOINT");
  const auto parse_duration = [=](const std::string& text) {
    options->duration = parse_seconds(text);
    if (options->duration == Seconds(0)) fail("a session must last longer than 0 seconds");
  };
  add_parsed_option(running, "--seconds", parse_duration, "How long it lasts")
      ->required()
      ->type_name("N");
  running.add_flag("--as-planned", options->as_planned,
                   "Keep the exercise's countdown, sets and end");
  running.add_option("--seed", options->seed,
                     "In place of the exercise's, or of a comparison's new one");
  add_choice(running, "--side", options->side,
             {{"left", v1::SIDE_LEFT}, {"right", v1::SIDE_RIGHT}, {"both", v1::SIDE_NONE}},
             "The hand that counts");
  add_choice(running, "--script", options->script,
             {{"able", v1::Session::ABLE},
              {"slow", v1::Session::SLOW},
              {"tremor", v1::Session::TREMOR},
              {"left-neglect", v1::Session::LEFT_NEGLECT},
              {"weak-left", v1::Session::WEAK_LEFT},
              {"tiring", v1::Session::TIRING},
              {"learning", v1::Session::LEARNING}},
             "Who plays a simulated patient");
  running
      .add_option("--compare", options->compared,
                  "Alternate these strategies, in counterbalanced blocks")
      ->delimiter(',')
      ->excludes("--strategy")
      ->excludes("--preset");
  running.add_option("--block", options->block_trials, "Trials in each of those blocks")
      ->check(CLI::Range(1, 1000))
      ->capture_default_str();
  running
      .add_option("--unattended", options->unattended_s,
                  "Seconds for which the exercise goes on if this program falls silent")
      ->check(CLI::Range(1, 3600))
      ->capture_default_str();
  running
      .add_option("--patience", options->patience_s,
                  "Seconds to wait for a station that stops answering")
      ->check(CLI::Range(0, 86'400))
      ->capture_default_str();
  add_runtime_option(running, options->runtime);
  add_eye_option(running, options->eye);
  running.add_flag("--window", options->window, "Play the patient with mouse and keyboard")
      ->excludes("--runtime");
}

using Correction = std::function<void(db::Database&, const std::vector<db::SessionId>&,
                                      const std::string& reason)>;

CLI::App& add_correction(const Group& sessions, const std::string& name, const std::string& help,
                         const Correction& correct) {
  const auto ids = std::make_shared<std::vector<std::int64_t>>();
  const auto reason = std::make_shared<std::string>();
  CLI::App& command = sessions.add(name, help, [=] {
    Clinic workspace(sessions.data());
    std::vector<db::SessionId> chosen;
    for (const std::int64_t id : std::set(ids->begin(), ids->end()))
      chosen.push_back(db::SessionId{id});
    correct(workspace.database, chosen, *reason);
    Json all = Json::array();
    for (const db::SessionId id : chosen)
      all.push_back(describe(db::find_session(workspace.database, id)));
    return all;
  });
  command.add_option("ID", *ids, "One or more; see `limn session list`")->required();
  command.add_option("--reason", *reason, "For the audit trail")->required();
  return command;
}

void declare_corrections(const Group& sessions) {
  const auto code = std::make_shared<std::string>();
  const auto move = [code](db::Database& database, const std::vector<db::SessionId>& ids,
                           const std::string& reason) {
    db::move_sessions(database, ids, db::find_patient(database, *code).id, reason);
  };
  add_correction(sessions, "move", "Give sessions to the patient who really did them", move)
      .add_option("--patient,--to", *code, "That patient's code")
      ->required();
  add_correction(sessions, "strike", "Strike sessions out, so that they count nowhere",
                 db::strike_sessions);
  add_correction(sessions, "reinstate", "Let sessions count again", db::reinstate_sessions);
}

struct RatingOptions {
  std::int64_t session = 0;
  std::optional<db::Occasion> occasion;
  db::Ratings ratings;
};

Json rate_visit(const Path& data, const RatingOptions& options) {
  if (options.ratings == db::Ratings()) throw CLI::RequiredError("--sickness, --pain or --fatigue");
  Clinic workspace(data);
  const db::SessionId id{options.session};
  db::rate(workspace.database, id, options.occasion.value(), options.ratings);
  const db::Session session = db::find_session(workspace.database, id);
  Json rated{{"visit", number(session.visit)}};
  add_ratings(rated, session);
  return rated;
}

void declare_rate(const Group& sessions) {
  const auto options = std::make_shared<RatingOptions>();
  CLI::App& rating = sessions.add("rate", "Record how the patient felt at a session's visit",
                                  [=] { return rate_visit(sessions.data(), *options); });
  rating.add_option("ID", options->session, "See `limn session list`")->required();
  add_choice(rating, "--when", options->occasion,
             {{"before", db::Occasion::kBefore}, {"after", db::Occasion::kAfter}}, "The visit")
      ->required();
  for (const db::Feeling feeling : db::kFeelings) {
    rating
        .add_option(fmt::format("--{}", db::name_of(feeling)), options->ratings[feeling],
                    "0 is none")
        ->check(CLI::Range(0, db::worst(feeling)));
  }
}

}  // namespace

void declare_sessions(const Group& program) {
  const Group sessions = program.group("session", "Sessions on a station");
  declare_run(sessions);
  declare_rate(sessions);
  declare_corrections(sessions);
  const auto runtime = std::make_shared<std::optional<Address>>();
  const auto id = std::make_shared<std::int64_t>();
  CLI::App& syncing =
      sessions.add("sync", "Collect what a station recorded and the database lacks", [=]() -> Json {
        return {{"records", sync_sessions(sessions.data(), *runtime)}};
      });
  add_runtime_option(syncing, *runtime);
  CLI::App& showing = sessions.add("show", "Give a session's measures",
                                   [=] { return show_session(sessions.data(), *id); });
  showing.add_option("ID", *id, "See `limn session list`")->required();
  sessions.add("list", "List the sessions", [=] { return list_sessions(sessions.data()); });
}

}  // namespace limn::cli
