#include <set>

#include "shared/base/version.h"
#include "studio/export/formats.h"
#include "studio/export/json_text.h"
#include "studio/export/tables.h"

namespace limn::exports {
namespace {

constexpr std::string_view kReadme =
    R"(Head and hand movements of one participant in virtual reality exercises, recorded by Limn.

Each session has the poses and events in motion/, and the trials and any notes in beh/. A motion
file has no header row: its columns are the rows of the channels file beside it. Samples come at
irregular times, which the latency channel gives. A hand or the gaze is n/a while it is not tracked.

A session whose label ends in "simulated" was played by a script, and measures no person.
)";

/// BIDS allows only ASCII letters and digits.
std::string label_from(std::string text, std::string_view otherwise) {
  constexpr std::size_t kLongest = 40;
  std::erase_if(text, [](char letter) { return !std::isalnum(letter, std::locale::classic()); });
  return text.empty() ? std::string(otherwise) : text.substr(0, kLongest);
}

template <typename Element>
std::vector<Element> joined(std::vector<Element> first, const std::vector<Element>& rest) {
  first.insert(first.end(), rest.begin(), rest.end());
  return first;
}

/// The start of the paths of some files, up to their suffixes.
struct Stem {
  Path folder;
  std::string entities;

  Path file(std::string_view ending) const {
    return folder / fmt::format("{}{}{}", entities, entities.empty() ? "" : "_", ending);
  }

  /// Starts a TSV file, and describes its columns in the sidecar.
  TableFile table(const std::string& suffix, const Columns& columns, Json sidecar = {}) const {
    for (const Column& column : columns) {
      sidecar[column.name] = {{"Description", column.meaning}};
      if (!column.unit.empty() && column.unit != "1") sidecar[column.name]["Units"] = column.unit;
    }
    save(sidecar, file(suffix + ".json"));
    return {file(suffix + ".tsv"), kBidsTsv, columns};
  }
};

struct Sampling {
  std::string headset;
  std::int64_t samples = 0;
  double first_s = 0;
  double last_s = 0;

  double duration_s() const { return last_s - first_s; }
  double rate_hz() const { return static_cast<double>(samples - 1) / duration_s(); }
};

void write_channels(const Stem& stem) {
  TableFile file(stem.file("channels.tsv"), kBidsTsv,
                 {{"name"},
                  {"component"},
                  {"type"},
                  {"tracked_point"},
                  {"units"},
                  {"reference_frame"},
                  {"description"}});
  for (const Channel& channel : pose_channels()) {
    const auto& [name, unit, meaning] = channel.column;
    file.add({name, channel.component, channel.type, channel.tracked_point, unit == "1" ? "" : unit,
              channel.component.empty() ? "" : "scene", meaning});
  }
  file.finish();

  const Json scene{{"Description",
                    "X is to the participant's right, Y up and Z behind, from the floor under "
                    "their starting place. A recentred event moves it."},
                   {"SpatialAxes", "RSP"},
                   {"RotationRule", "right-hand"}};
  Json sidecar;
  sidecar["reference_frame"]["Levels"]["scene"] = scene;
  save(sidecar, stem.file("channels.json"));
}

void describe_motion(const Stem& stem, Json sidecar, const Sampling& sampling) {
  sidecar.update({{"TrackingSystemName", sampling.headset},
                  {"SoftwareVersions", "Limn " + software_version()},
                  {"SamplingFrequency", std::max(std::round(sampling.rate_hz()), 1.0)},
                  {"SamplingFrequencyEffective", sampling.rate_hz()},
                  {"RecordingDuration", sampling.duration_s()},
                  {"MissingValues", kBidsTsv.absent},
                  {"MotionChannelCount", pose_channels().size()}});
  std::set<std::string> points;
  for (const Channel& channel : pose_channels()) {
    sidecar[channel.type + "ChannelCount"] =
        std::ranges::count(pose_channels(), channel.type, &Channel::type);
    if (!channel.tracked_point.empty()) points.insert(channel.tracked_point);
  }
  sidecar["TrackedPointsCount"] = points.size();
  save(sidecar, stem.file("motion.json"));
}

/// Leaves nothing, and gives false, if there are too few poses to have the rate that BIDS requires.
bool write_motion(const Dossier& dossier, const db::Session& session, const Stem& stem,
                  const Json& task) {
  Sampling sampling;
  TableFile file(stem.file("motion.tsv"), kBidsTsv, {});
  dossier.for_each_record(session, [&](const v1::Record& record) {
    if (record.has_started()) sampling.headset = record.started().headset();
    if (!record.has_poses()) return;
    if (sampling.samples++ == 0) sampling.first_s = record.time_s();
    sampling.last_s = record.time_s();
    file.add(pose_table().row(record));
  });
  file.finish();
  if (sampling.duration_s() <= 0) {
    std::filesystem::remove_all(stem.folder);
    return false;
  }
  write_channels(stem);
  describe_motion(stem, task, sampling);
  return true;
}

void write_events(const Dossier& dossier, const db::Session& session, const Stem& stem) {
  // BIDS has its own names for the time and the type, and wants a duration between them.
  Columns columns = event_table().columns();
  columns[0].name = "onset";
  columns[1].name = "trial_type";
  columns.insert(columns.begin() + 1, {"duration", "s", "Always 0: each event is an instant."});
  TableFile file = stem.table("events", columns);
  EventReader reader;
  dossier.for_each_record(session, [&](const v1::Record& record) {
    const std::optional<Event> event = reader.read(record);
    if (!event) return;
    Row row = event_table().row(*event);
    row.emplace(row.begin() + 1, std::int64_t{0});
    file.add(row);
  });
  file.finish();
}

void write_session(const Dossier& dossier, const Recording& recording,
                   const review::Results& results, const Stem& stem) {
  const db::Session& session = recording.session;
  const std::string name = label_from(session.exercise_name, "exercise");
  const Json task{{"TaskName", name},
                  {"TaskDescription", fmt::format("{}{}", session.simulated ? "Simulated: " : "",
                                                  session.exercise_title)}};
  const Stem behaviour{stem.folder / "beh", fmt::format("{}_task-{}", stem.entities, name)};
  const Stem motion{stem.folder / "motion", behaviour.entities + "_tracksys-headset"};
  const bool has_motion = write_motion(dossier, session, motion, task);
  write_events(dossier, session, has_motion ? motion : behaviour);

  const auto write_rows = [&](const std::string& suffix, const auto& table, const auto& subjects) {
    if (subjects.empty()) return;
    TableFile file = behaviour.table(suffix, table.columns(), task);
    for (const auto& subject : subjects) file.add(table.row(subject));
    file.finish();
  };
  write_rows("acq-trials_beh", trial_table(), results.trials);
  write_rows("acq-notes_beh", note_table(), recording.notes);
}

Column participant_column() { return {"participant_id", "", "The participant's label."}; }

void describe_dataset(const Dossier& dossier, const std::string& subject, const Path& folder) {
  const Json limn{{"Name", "Limn"}, {"Version", software_version()}};
  save({{"Name", "Limn sessions of " + subject},
        {"BIDSVersion", "1.9.0"},
        {"DatasetType", "raw"},
        {"GeneratedBy", Json::array({limn})}},
       folder / "dataset_description.json");
  OutputFile(folder / "README").write(kReadme).write(kDisclaimer).write("\n").finish();

  TableFile participants =
      Stem{folder}.table("participants", joined({participant_column()}, patient_table().columns()));
  participants.add(joined({subject}, patient_table().row(dossier)));
  participants.finish();
}

/// BIDS keeps the results of tests and questionnaires apart from the recordings.
void write_scores(const Dossier& dossier, const std::string& subject, const Path& folder) {
  if (dossier.scores().empty()) return;
  TableFile file = Stem{folder / "phenotype"}.table(
      "scores", joined({participant_column()}, score_table().columns()));
  for (const db::Score& score : dossier.scores())
    file.add(joined({subject}, score_table().row(score)));
  file.finish();
}

}  // namespace

void write_bids(const Dossier& dossier, const Path& folder) {
  const std::string subject = "sub-" + label_from(dossier.patient().code, "patient");
  describe_dataset(dossier, subject, folder);
  write_scores(dossier, subject, folder);

  TableFile sessions = Stem{folder / subject, subject}.table(
      "sessions", joined({{"session_id", "", "The session's label."},
                          {"acq_time", "", "When the recording started."}},
                         session_table().columns()));
  for (const Recording& recording : dossier.recordings()) {
    const db::Session& session = recording.session;
    const std::string label =
        fmt::format("ses-{}{}", recording.number, session.simulated ? "simulated" : "");
    const review::Results results = dossier.results_of(session);
    sessions.add(
        joined({label, session.started}, session_table().row({recording, results.session})));
    write_session(dossier, recording, results,
                  {folder / subject / label, fmt::format("{}_{}", subject, label)});
  }
  sessions.finish();
}

}  // namespace limn::exports
