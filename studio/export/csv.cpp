#include "studio/export/formats.h"
#include "studio/export/tables.h"

namespace limn::exports {
namespace {

/// Columns that came later than the session's two follow them, so that those keep their places.
constexpr std::size_t kFirstTrialColumns = 24;
constexpr std::size_t kFirstPoseColumns = 25;
constexpr std::size_t kFirstNoteColumns = 2;

/// For the tables that hold the rows of many sessions.
Columns with_session(Columns columns, std::optional<std::size_t> after = {}) {
  columns.insert(columns.begin() + static_cast<std::ptrdiff_t>(after.value_or(columns.size())),
                 {simulated_column(), session_column()});
  return columns;
}

Row with_session(Row row, const Recording& recording, std::optional<std::size_t> after = {}) {
  row.insert(row.begin() + static_cast<std::ptrdiff_t>(after.value_or(row.size())),
             {Cell(recording.session.simulated), Cell(recording.number)});
  return row;
}

}  // namespace

void write_csv(const Dossier& dossier, const Dialect& dialect, const Path& folder) {
  TableFile dictionary(folder / "dictionary.csv", dialect,
                       {{"file"}, {"column"}, {"unit"}, {"meaning"}});
  const auto open = [&](const std::string& name, const Columns& columns) {
    for (const Column& column : columns)
      dictionary.add({name, column.name, column.unit, column.meaning});
    return TableFile(folder / name, dialect, columns);
  };
  TableFile patient = open("patient.csv", patient_table().columns());
  TableFile sessions = open("session.csv", session_table().columns());
  TableFile trials = open("trials.csv", with_session(trial_table().columns(), kFirstTrialColumns));
  TableFile events = open("events.csv", with_session(event_table().columns()));
  TableFile poses = open("poses.csv", with_session(pose_table().columns(), kFirstPoseColumns));
  TableFile notes = open("notes.csv", with_session(note_table().columns(), kFirstNoteColumns));
  TableFile goals = open("goals.csv", goal_table().columns());
  TableFile scores = open("scores.csv", score_table().columns());

  patient.add(patient_table().row(dossier));
  for (const db::Goal& goal : dossier.goals()) goals.add(goal_table().row(goal));
  for (const db::Score& score : dossier.scores()) scores.add(score_table().row(score));
  for (const Recording& recording : dossier.recordings()) {
    const review::Results results = dossier.results_of(recording.session);
    sessions.add(session_table().row({recording, results.session}));
    for (const measures::TrialMeasures& trial : results.trials)
      trials.add(with_session(trial_table().row(trial), recording, kFirstTrialColumns));
    for (const db::Note& note : recording.notes)
      notes.add(with_session(note_table().row(note), recording, kFirstNoteColumns));

    EventReader reader;
    dossier.for_each_record(recording.session, [&](const v1::Record& record) {
      if (record.has_poses())
        poses.add(with_session(pose_table().row(record), recording, kFirstPoseColumns));
      if (const std::optional<Event> event = reader.read(record))
        events.add(with_session(event_table().row(*event), recording));
    });
  }
  for (TableFile* file :
       {&dictionary, &patient, &sessions, &trials, &events, &poses, &notes, &goals, &scores})
    file->finish();
}

}  // namespace limn::exports
