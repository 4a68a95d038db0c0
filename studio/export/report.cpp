#include <QGuiApplication>
#include <QRegularExpression>

#include "shared/base/text.h"
#include "shared/base/version.h"
#include "studio/export/formats.h"
#include "studio/export/looks.h"
#include "studio/export/report_strategies.h"
#include "studio/review/figures.h"
#include "studio/review/trends.h"
#include "studio/review/words.h"

namespace limn::exports {
namespace {

using review::day_time_and_zone;
using review::Figures;
using review::minutes_and_seconds;
using review::qt;
using review::Trends;

QString rating(std::optional<int> value) { return value ? QString::number(*value) : "–"; }

QString seconds(std::optional<double> value) { return Trends::in_words(value, "", "s"); }

/// Qt stamps a PDF with the time, which is often the session's own day. Spaces take the stamp's
/// place, as the file's index counts bytes.
void blank_time_stamps(QByteArray& pdf) {
  static const QRegularExpression stamp(R"(/(Creation|Mod)Date \(D:[^)]*\)|xmp:\w+Date="[^"]*")");
  for (const QRegularExpressionMatch& match : stamp.globalMatch(QString::fromLatin1(pdf)))
    std::fill_n(pdf.begin() + match.capturedStart(), match.capturedLength(), ' ');
}

class Report {
  Q_DECLARE_TR_FUNCTIONS(limn::exports::Report)

 public:
  Report(const Dossier& dossier, const assets::Store& store)
      : dossier_(dossier), store_(store), paper_(warning_for(dossier.recordings())) {
    const std::vector<Recording>& recordings = dossier.recordings();
    add_patient();
    if (recordings.size() > 1) add_overview();
    for (auto each = recordings.begin(); each != recordings.end(); ++each) {
      const bool is_latest = std::none_of(each + 1, recordings.end(), [&](const Recording& later) {
        return are_comparable(each->session, later.session);
      });
      if (!is_latest) continue;
      if (recordings.size() > 1) paper_.new_page(warning_for({&*each, 1}));
      add_session(*each);
    }
    add_notes();
  }

  QByteArray pdf() const {
    return paper_.pdf(
        {dossier_.recordings().size() > 1 ? tr("Limn progress report") : tr("Limn session report"),
         qt(dossier_.patient().code),
         tr("Limn %1 is not a certified medical device. These measures are not a diagnosis.")
             .arg(qt(software_version()))});
  }

 private:
  static QString warning_for(std::span<const Recording> recordings) {
    const auto is_simulated = [](const Recording& each) { return each.session.simulated; };
    return std::ranges::all_of(recordings, is_simulated) ? tr("SIMULATED") : QString();
  }

  static QString title_of(const db::Session& session) {
    const QString title = review::content(session.exercise_title);
    return session.simulated ? tr("Simulated: %1").arg(title) : title;
  }

  static Paper::Fact outcome_of(const Recording& recording,
                                const measures::SessionMeasures& session) {
    if (!session.found_share)
      return {tr("Successful trials"),
              Figures::score(recording.session.tally, recording.snapshot.exercise().task())};
    return {session.is_search_unfinished ? tr("Found before it ended") : tr("Targets found"),
            tr("%1 of %2").arg(session.found.part).arg(session.found.whole)};
  }

  static QString sickness_of(const db::Session& session) {
    if (!session.before[db::Feeling::kSickness] && !session.after[db::Feeling::kSickness])
      return tr("Not rated");
    return tr("%1 → %2").arg(rating(session.before[db::Feeling::kSickness]),
                             rating(session.after[db::Feeling::kSickness]));
  }

  void add_patient() {
    const db::Patient& patient = dossier_.patient();
    const QString name = tr("%1 %2", "given and family name")
                             .arg(qt(patient.given_name), qt(patient.family_name))
                             .trimmed();
    const QStringList sides{"–", tr("Left"), tr("Right"), tr("Both")};
    const QStringList deficits{"–", tr("None"), tr("Left"), tr("Right")};
    const QString born = patient.birth_date ? review::day(*patient.birth_date) : "–";
    paper_.title(name.isEmpty() ? qt(patient.code) : name);
    paper_.facts({{dossier_.is_pseudonymised() ? tr("Pseudonym") : tr("Code"), qt(patient.code)},
                  {tr("Date of birth"), born},
                  {tr("Affected side"), sides.at(number(patient.affected_side))},
                  {tr("Neglect"), deficits.at(number(patient.neglect))},
                  {tr("Field loss"), deficits.at(number(patient.field_loss))}});
    if (dossier_.is_pseudonymised())
      paper_.caution(
          tr("Pseudonymised: names and notes are left out, and the dates are not the real ones."));
  }

  void add_overview() {
    std::vector<QStringList> rows;
    for (const Recording& recording : dossier_.recordings()) {
      const db::Session& session = recording.session;
      rows.push_back({QString::number(recording.number), day_time_and_zone(session.started),
                      title_of(session), minutes_and_seconds(session.tally.duration),
                      Figures::score(session.tally, recording.snapshot.exercise().task()),
                      sickness_of(session)});
    }
    paper_.heading(tr("Sessions"));
    paper_.table({{tr("No."), 0.5, Qt::AlignLeft},
                  {tr("Started"), 2.9, Qt::AlignLeft},
                  {tr("Exercise"), 2.9, Qt::AlignLeft},
                  {tr("Min:s"), 0.7},
                  {tr("Successes"), 1.2},
                  {tr("Sickness"), 1.1}},
                 rows);
    paper_.small_print(
        tr("Sickness is the patient's rating before and after, from 0 for none to 20. "
           "The latest session of each exercise follows."));
  }

  void add_session(const Recording& recording) {
    const db::Session& session = recording.session;
    std::vector<review::Measured> history;
    for (const db::Session& each : dossier_.history_of(session))
      history.push_back({each, dossier_.results_of(each)});
    const review::Results& results = history.back().results;

    paper_.heading(title_of(session));
    if (session.simulated)
      paper_.caution(
          tr("Simulated session: a script played the patient, and no person was measured."));
    paper_.facts({{tr("Session"), QString::number(recording.number)},
                  {tr("Started"), day_time_and_zone(session.started)},
                  {tr("Length without pauses"),
                   tr("%1 min").arg(minutes_and_seconds(session.tally.duration))},
                  {tr("Ending"), Figures::ending(session.tally)}});
    // The cause may name a file or a computer, and so a pseudonymised report has none.
    if (const auto& ending = session.tally.ending;
        ending && !ending->detail().empty() && !dossier_.is_pseudonymised())
      paper_.entry(tr("Why it ended"), review::content(as_sentence(ending->detail())));
    using T = measures::TrialMeasures;
    paper_.figures(
        {outcome_of(recording, results.session),
         {tr("Median reaction time"), seconds(review::median(results.trials, &T::reaction_s))},
         {tr("Median movement time"), seconds(review::median(results.trials, &T::movement_s))},
         {tr("Sickness, 0 to 20"), sickness_of(session)}});
    add_looks(recording);
    report_strategies(paper_, history);
    add_measures(results);
    add_trends(history);
  }

  void add_looks(const Recording& recording) {
    const Looks looks = Looks::of(dossier_, recording, store_);
    paper_.heading(tr("What the patient saw"));
    paper_.pictures(looks.pictures);
    if (!looks.excuse.isEmpty()) paper_.paragraph(looks.excuse);
  }

  void add_measures(const review::Results& results) {
    const auto add = [&](const QString& heading, const std::vector<review::Figure>& figures) {
      if (figures.empty()) return;
      std::vector<QStringList> rows;
      rows.reserve(figures.size());
      for (const review::Figure& each : figures)
        rows.push_back({each.title, each.value, each.meaning});
      paper_.heading(heading);
      paper_.table({{tr("Measure"), 2.35, Qt::AlignLeft},
                    {tr("Value"), 2},
                    {tr("Meaning"), 6, Qt::AlignLeft}},
                   rows);
    };
    add(tr("The whole session"), Figures::of_session(results.session));
    add(tr("A typical successful trial (medians)"), Figures::of_typical_trial(results.trials));
    if (results.trials.empty()) return;
    // In the order of GazeSource.
    const QStringList sources{
        tr("The eyes were not tracked. Where the patient looked was judged by the head."),
        tr("Where the patient looked was judged by the eyes."),
        tr("Where the patient looked was judged by the eyes, and by the head while they were not "
           "tracked.")};
    paper_.small_print(sources.at(number(results.session.gaze_source)));
  }

  void add_trends(const std::vector<review::Measured>& history) {
    const db::Session& first = history.front().session;
    paper_.heading(first.simulated ? tr("Trends over simulated sessions") : tr("Trends"));
    if (history.size() == 1)
      return paper_.paragraph(tr("There is no earlier session of this exercise to compare with."));
    paper_.charts(Trends::across(history));
    paper_.small_print(
        tr("%1 sessions of this exercise, from %2. Bars are 95 % intervals. The look "
           "and the settings may differ between sessions.")
            .arg(history.size())
            .arg(day_time_and_zone(first.started)));
  }

  void add_notes() {
    const std::vector<Recording>& recordings = dossier_.recordings();
    const std::string& notes = dossier_.patient().notes;
    const auto has_notes = [](const Recording& each) { return !each.notes.empty(); };
    if (recordings.size() > 1 && (!notes.empty() || std::ranges::any_of(recordings, has_notes)))
      paper_.new_page(warning_for(recordings));
    if (!notes.empty()) {
      paper_.heading(tr("Notes on the patient"));
      paper_.paragraph(qt(notes));
    }
    for (const Recording& recording : recordings) {
      if (!has_notes(recording)) continue;
      const db::Session& session = recording.session;
      paper_.heading((session.simulated ? tr("Notes on simulated session %1, %2")
                                        : tr("Notes on session %1, %2"))
                         .arg(recording.number)
                         .arg(day_time_and_zone(session.started)));
      for (const db::Note& note : recording.notes)
        paper_.entry(tr("At %1").arg(minutes_and_seconds(note.time)), qt(note.text));
    }
  }

  const Dossier& dossier_;
  const assets::Store& store_;
  Paper paper_;
};

}  // namespace

void write_report(const Dossier& dossier, const assets::Store& store, const Path& file) {
  if (!qobject_cast<QGuiApplication*>(QCoreApplication::instance()))
    fail("a report needs Qt's fonts, which this program has not loaded");
  QByteArray pdf = Report(dossier, store).pdf();
  if (dossier.is_pseudonymised()) blank_time_stamps(pdf);
  OutputFile(file).write(pdf.toStdString()).finish();
}

}  // namespace limn::exports
