#include <charconv>

#include <nlohmann/json.hpp>

#include "shared/base/command_line.h"
#include "shared/model/exercise.h"
#include "shared/render/quality_option.h"
#include "studio/cli/bench.h"
#include "studio/cli/custody.h"
#include "studio/cli/documents.h"
#include "studio/cli/pictures.h"
#include "studio/cli/records.h"
#include "studio/cli/scans.h"
#include "studio/roster/encoding.h"

namespace limn::cli {
namespace {

std::pair<std::string, std::string> split(const std::string& text, char separator) {
  const std::size_t at = text.find(separator);
  if (at == std::string::npos || at == 0 || at + 1 == text.size()) {
    fail("\"{}\" needs something on each side of a \"{}\"", text, separator);
  }
  return {text.substr(0, at), text.substr(at + 1)};
}

Seconds parse_seconds(std::string_view text) {
  constexpr double kDay = 86'400;
  double value = -1;
  const char* end = std::from_chars(text.data(), text.data() + text.size(), value).ptr;
  if (end != text.data() + text.size() || !(value >= 0 && value <= kDay)) {
    fail("\"{}\" is not a number of seconds from 0 to {}", text, kDay);
  }
  return Seconds(value);
}

CLI::Option* add_path(CLI::App& app, const std::string& name, Path& path, const std::string& help) {
  return add_parsed_option(
             app, name, [&path](const std::string& text) { path = text; }, help)
      ->required()
      ->type_name("PATH");
}

void add_for_layer(CLI::App& app, const std::string& name, const std::string& form,
                   std::vector<ForLayer>& list, const std::string& help) {
  const auto parse = [&list](const std::string& text) {
    const auto [layer, value] = split(text, '=');
    list.push_back({layer, value});
  };
  add_repeated_option(app, name, parse, help)->type_name(form);
}

template <typename Value>
CLI::Option* add_choice(CLI::App& app, const std::string& name, std::optional<Value>& value,
                        const std::map<std::string, Value>& choices, const std::string& help) {
  return add_parsed_option(
             app, name, [&value, choices](const std::string& text) { value = choices.at(text); },
             help)
      ->check(CLI::IsMember(choices));
}

void add_look(CLI::App& app, LookOptions& look) {
  app.add_option("--strategy", look.strategy, "See `limn strategies list`")->capture_default_str();
  add_for_layer(app, "--preset", "LAYER=NAME_OR_FILE", look.presets, "Change one layer's preset");
}

void add_scan(CLI::App& app, CLI::Option* file, ScanOptions& scan) {
  add_choice(app, "--up", scan.known.up, axes_by_name(),
             "The scan's upward axis, if the guess is wrong")
      ->needs(file);
  add_choice(app, "--unit", scan.known.metres_per_unit, units_by_name(),
             "The scan's unit, if the guess is wrong")
      ->needs(file);
}

/// The tree of commands, and the options that it fills.
class Commands {
 public:
  void declare(CLI::App& app, const Path& data) {
    data_ = &data;
    app.require_subcommand(1);
    declare_documents<v1::Preset>(*group(app, "presets", "Looks for one layer"));
    declare_documents<v1::Strategy>(
        *group(app, "strategies", "A preset for each layer, and rules"));
    declare_documents<v1::Exercise>(*group(app, "exercises", "Scenes with a task"));
    declare_scans(*group(app, "scans", "Scanned homes"));
    declare_pictures(app);
    declare_bench(app);
    declare_patients(*group(app, "patients", "The clinic's patients"));
    declare_sessions(*group(app, "session", "Sessions on a station"));
    declare_export(app);
    declare_custody(app);
  }

 private:
  Path data() const { return data_folder(*data_); }

  static CLI::App* group(CLI::App& app, const std::string& name, const std::string& help) {
    return app.add_subcommand(name, help)->require_subcommand(1);
  }

  CLI::App& command(CLI::App& parent, const std::string& name, const std::string& help,
                    const std::function<Json()>& run) {
    CLI::App& added = *parent.add_subcommand(name, help);
    added.add_flag_callback(
        "--json", [this] { style_ = Style::kJson; }, "Print the result as JSON");
    added.callback([this, run] { print(run(), style_); });
    return added;
  }

  template <typename Document>
  void declare_documents(CLI::App& app) {
    command(app, "list", "List them", [this] { return Documents<Document>::list(data()); });
    CLI::App& importing =
        command(app, "import", "Add a file's, in place of any of the same name",
                [this] { return Documents<Document>::import_file(data(), file_); });
    add_path(importing, "FILE", file_, "A JSON file");
    CLI::App& exporting = command(app, "export", "Write one to a file", [this] {
      return Documents<Document>::export_file(data(), name_, file_);
    });
    exporting.add_option("NAME", name_)->required();
    add_path(exporting, "--out", file_, "The JSON file to write");
  }

  void declare_scans(CLI::App& app) {
    CLI::App& importing = command(app, "import", "Save a copy of an exercise that stands in a scan",
                                  [this] { return import_scan(data(), scan_); });
    add_scan(
        importing,
        add_path(importing, "FILE", scan_.scan.file, "A PLY, LAS, E57, PCD, PTS, PTX or XYZ file"),
        scan_.scan);
    importing.add_option("--exercise", scan_.exercise, "See `limn exercises list`")->required();
    importing.add_option("--title", scan_.title, "For the copy")->required();
  }

  void declare_pictures(CLI::App& app) {
    CLI::App& inspecting =
        command(app, "inspect", "Count a model's triangles or a scan's points, and give its bounds",
                [this] { return inspect(file_); });
    add_path(inspecting, "FILE", file_,
             "A glTF, GLB, OBJ, FBX or STL model, or a PLY, LAS, E57, PCD, PTS, PTX or XYZ scan");

    CLI::App& rendering =
        command(app, "render", "Draw both eyes' view from the patient's starting pose",
                [this] { return render(data(), render_); });
    rendering.add_option("--exercise", render_.exercise, "See `limn exercises list`")->required();
    add_for_layer(rendering, "--model", "LAYER=FILE", render_.models, "Add a model in view");
    add_scan(rendering,
             add_path(rendering, "--scan", render_.scan.file, "Make a scan the background")
                 ->required(false),
             render_.scan);
    add_look(rendering, render_.look);
    add_eye_option(rendering, render_.eye);
    render::add_quality_option(rendering, render_.resolutions, "full");
    rendering.add_flag("--buffers", render_.buffers,
                       "Also write layers, depths and the views' geometry");
    rendering.add_flag("--saliency", render_.saliency,
                       "Also write attention maps, and give each layer's share");
    add_path(rendering, "--out", render_.out, "The folder to write to");

    CLI::App& filtering = command(app, "filter", "Apply a preset to a photograph",
                                  [this] { return filter(data(), filter_); });
    add_path(filtering, "IN", filter_.in, "A PNG, JPEG, GIF, BMP or TGA picture");
    filtering.add_option("--preset", filter_.preset, "A name, or a preset file")->required();
    render::add_quality_option(filtering, filter_.resolutions, "full");
    add_path(filtering, "--out", filter_.out, "The PNG file to write");
  }

  void declare_bench(CLI::App& app) {
    CLI::App& timing =
        command(app, "bench", "Time the renderer", [this] { return run_bench(data(), bench_); });
    bench::Workload& work = bench_.workload;
    timing.add_option("--layers", work.layers)
        ->check(CLI::Range(1, model::kMaxLayers))
        ->capture_default_str();
    add_parsed_option(
        timing, "--effects",
        [&work](const std::string& text) { work.effects = effects_by_name().at(text); },
        "On every layer (default: all)")
        ->check(CLI::IsMember(effects_by_name()));
    render::add_quality_option(timing, work.resolutions, "reduced");
    add_eye_option(timing, work.eye);
    timing.add_option("--frames", work.frames)
        ->check(CLI::Range(1, 100'000))
        ->capture_default_str();
    timing.add_option("--copies", work.copies, "Multiply the objects")->check(CLI::Range(1, 25));
    timing.add_option("--switch-every", work.switch_every, "Change strategy every so many frames")
        ->check(CLI::PositiveNumber);
    timing.add_flag_callback(
        "--mono", [&work] { work.views = 1; }, "Draw one eye");

    const auto instead = [&](const std::string& flag, BenchOptions::Kind kind,
                             const std::string& help) {
      timing.add_flag_callback(
          flag, [this, kind] { bench_.kind = kind; }, help);
    };
    instead("--grid", BenchOptions::Kind::kGrid,
            "Instead, time every mix of layers, effects, quality and views");
    instead("--ssim", BenchOptions::Kind::kSimilarity,
            "Instead, compare reduced with full quality");
    instead("--station", BenchOptions::Kind::kStation,
            "Instead, time a station's start and its switches");
    instead("--stream", BenchOptions::Kind::kStream,
            "Instead, time a station with and without the therapist's view");
    instead("--reprojection", BenchOptions::Kind::kReprojection,
            "Instead, time a warp by 5 cm and 3 degrees, and compare it with a fresh frame");
    add_path(timing, "--out", bench_.out, "A folder for those two pictures")
        ->required(false)
        ->needs("--reprojection");
    timing.add_option("--strategy", bench_.strategy, "For that, in place of --effects")
        ->needs("--reprojection");
    instead("--scan", BenchOptions::Kind::kScan, "Instead, time and judge an exercise's scan");
    timing.add_option("--exercise", bench_.exercise, "For --reprojection or --scan")
        ->capture_default_str();
    timing.add_option("--budget-ms", bench_.budget_ms, "The frame time to hold with a scan")
        ->check(CLI::Range(0.01, 10'000.0))
        ->capture_default_str()
        ->needs("--scan");
  }

  void declare_patients(CLI::App& app) {
    CLI::App& adding =
        command(app, "add", "Add a patient", [this] { return add_patient(data(), patient_); });
    adding.add_option("--code", patient_.code, "The clinic's own reference")->required();
    adding.add_option("--given-name", patient_.given_name);
    adding.add_option("--family-name", patient_.family_name);
    add_parsed_option(
        adding, "--birth-date",
        [this](const std::string& text) { patient_.birth_date = db::parse_date(text); }, "")
        ->type_name("YYYY-MM-DD");
    declare_roster(app);
    CLI::App& fitting = command(app, "fit", "Show how exercises are fitted to a patient",
                                [this] { return fit_patient(data(), patient_.code, file_); });
    fitting.add_option("--code", patient_.code)->required();
    add_path(fitting, "--from", file_, "First take the fit from a JSON file")->required(false);
    CLI::App& erasing = command(app, "erase", "Delete a patient and their sessions for good",
                                [this] { return erase_patient(data(), code_); });
    erasing.add_option("--code", code_)->required();
    command(app, "list", "List the patients", [this] { return list_patients(data()); });
  }

  void declare_roster(CLI::App& app) {
    CLI::App& importing = command(app, "import", "Add a roster's patients, all or none",
                                  [this] { return import_patients(data(), import_); });
    add_path(importing, "FILE", import_.file, "A CSV file with a header");
    add_choice(importing, "--dates", import_.date_order,
               {{"day-first", roster::DateOrder::kDayFirst},
                {"month-first", roster::DateOrder::kMonthFirst}},
               "How to read a date such as 01/02/1950");
    const auto parse_encoding = [this](const std::string& name) {
      roster::check_encoding(name);
      import_.encoding = name;
    };
    add_parsed_option(importing, "--encoding", parse_encoding, "A code page, such as windows-1251")
        ->type_name("NAME");
    const auto parse_column = [this](const std::string& text) {
      const auto [column, field] = split(text, '=');
      import_.columns.push_back({column, roster::parse_field(field)});
    };
    add_repeated_option(importing, "--column", parse_column,
                        "What a column holds: code, given-name, family-name, full-name, "
                        "birth-date, affected-side, notes or ignore")
        ->type_name("HEADER=FIELD");
  }

  void declare_sessions(CLI::App& app) {
    CLI::App& running = command(app, "run", "Run a session in real time",
                                [this] { return run_session(data(), run_); });
    running.add_option("--patient", run_.patient, "The patient's code")->required();
    running.add_option("--exercise", run_.exercise, "See `limn exercises list`")->required();
    add_look(running, run_.look);
    const auto parse_switch = [this](const std::string& text) {
      const auto [time, strategy] = split(text, ':');
      run_.switches.push_back({parse_seconds(time), strategy});
    };
    add_repeated_option(running, "--switch", parse_switch, "Switch strategy live")
        ->type_name("SECONDS:STRATEGY");
    const auto parse_move = [this](const std::string& text) {
      const auto [time, viewpoint] = split(text, ':');
      run_.moves.push_back({parse_seconds(time), viewpoint});
    };
    add_repeated_option(running, "--move", parse_move, "Move the patient within a scanned home")
        ->type_name("SECONDS:VIEWPOINT");
    const auto parse_duration = [this](const std::string& text) {
      run_.duration = parse_seconds(text);
      if (run_.duration == Seconds(0)) fail("a session must last longer than 0 seconds");
    };
    add_parsed_option(running, "--seconds", parse_duration, "How long it lasts")
        ->required()
        ->type_name("N");
    running.add_flag("--as-planned", run_.as_planned,
                     "Keep the exercise's countdown, sets and end");
    running.add_option("--seed", run_.seed, "In place of the exercise's");
    add_choice(running, "--side", run_.side,
               {{"left", v1::SIDE_LEFT}, {"right", v1::SIDE_RIGHT}, {"both", v1::SIDE_NONE}},
               "The hand that counts");
    add_choice(running, "--script", run_.script,
               {{"able", v1::Session::ABLE},
                {"slow", v1::Session::SLOW},
                {"tremor", v1::Session::TREMOR},
                {"left-neglect", v1::Session::LEFT_NEGLECT}},
               "Who plays a simulated patient");
    running
        .add_option("--compare", run_.compared,
                    "Alternate these strategies, in counterbalanced blocks")
        ->delimiter(',')
        ->excludes("--strategy")
        ->excludes("--preset");
    running.add_option("--block", run_.block_trials, "Trials in each of those blocks")
        ->check(CLI::Range(1, 1000))
        ->capture_default_str();
    running
        .add_option("--unattended", run_.unattended_s,
                    "Seconds for which the exercise goes on if this program falls silent")
        ->check(CLI::Range(1, 3600))
        ->capture_default_str();
    running
        .add_option("--patience", run_.patience_s,
                    "Seconds to wait for a station that stops answering")
        ->check(CLI::Range(0, 86'400))
        ->capture_default_str();
    add_runtime_option(running, run_.runtime);
    add_eye_option(running, run_.eye);
    running.add_flag("--window", run_.window, "Play the patient with mouse and keyboard")
        ->excludes("--runtime");

    CLI::App& syncing =
        command(app, "sync", "Collect what a station recorded and the database lacks",
                [this] { return sync_sessions(data(), run_.runtime); });
    add_runtime_option(syncing, run_.runtime);
    CLI::App& showing = command(app, "show", "Give a session's measures",
                                [this] { return show_session(data(), session_); });
    showing.add_option("ID", session_, "See `limn session list`")->required();
    command(app, "list", "List the sessions", [this] { return list_sessions(data()); });
  }

  void declare_export(CLI::App& app) {
    using exports::Format;
    CLI::App& exporting =
        command(app, "export", "Write a session's records, or all of a patient's", [this] {
          if (!export_.session && export_.patient.empty())
            throw CLI::RequiredError("ID or --patient");
          return export_records(data(), export_);
        });
    exporting.add_option("ID", export_.session, "See `limn session list`");
    exporting.add_option("--patient", export_.patient, "A code, in place of the ID")
        ->excludes("ID");
    add_choice(exporting, "--format", export_.format,
               {{"csv", Format::kCsv},
                {"csv-eu", Format::kEuropeanCsv},
                {"json", Format::kJson},
                {"bids", Format::kBids},
                {"fhir", Format::kFhir},
                {"pdf", Format::kPdf}},
               "")
        ->required();
    exporting.add_flag("--pseudonymised,--pseudonymized", export_.pseudonymised,
                       "Leave out who it is, the dates, and free text");
    add_path(exporting, "--out", export_.out, "A folder for CSV and BIDS, and otherwise a file");
  }

  void declare_custody(CLI::App& app) {
    command(app, "audit", "List changes, exports and erasures",
            [this] { return show_audit(data()); });
    add_path(command(app, "backup", "Copy the database and the assets",
                     [this] { return back_up(data(), file_); }),
             "--out", file_, "The folder to make the backup in");
    add_path(
        command(app, "restore", "Go back to a backup", [this] { return restore(data(), file_); }),
        "BACKUP", file_, "Its folder, or a file in the data folder's backups");

    CLI::App& stations = *group(app, "stations", "VR computers on the network");
    CLI::App& pairing = command(stations, "pair", "Pair with one", [this] {
      return pair_station(data(), run_.runtime.value(), code_, name_);
    });
    add_runtime_option(pairing, run_.runtime);
    pairing.get_option("--runtime")->required()->description("Where it listens");
    pairing.add_option("--code", code_, "From `limn-runtime --pair`")->required();
    pairing.add_option("--name", name_, "What to call it");
    command(stations, "list", "List those that are paired",
            [this] { return list_stations(data()); });
    command(stations, "forget", "Forget one", [this] { return forget_station(data(), name_); })
        .add_option("NAME", name_)
        ->required();
  }

  const Path* data_ = nullptr;
  Style style_ = Style::kText;
  Path file_;
  std::string name_;
  std::string code_;
  ExportOptions export_;
  RenderOptions render_;
  ScanImportOptions scan_;
  FilterOptions filter_;
  BenchOptions bench_;
  db::Patient patient_;
  ImportOptions import_;
  RunOptions run_;
  std::int64_t session_ = 0;
};

}  // namespace
}  // namespace limn::cli

int main(int argc, char** argv) {
  limn::cli::Commands commands;
  return limn::run_program(
      "limn", "Limn's studio, from the command line.", argc, argv,
      [&](CLI::App& app, const limn::Path& data) { commands.declare(app, data); });
}
