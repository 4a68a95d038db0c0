#include "studio/export/formats.h"
#include "studio/export/looks.h"
#include "studio/export/particulars.h"
#include "studio/export/report_strategies.h"
#include "studio/review/figures.h"
#include "studio/review/trends.h"
#include "studio/review/words.h"
#include "studio/translations/messages.h"

namespace limn::exports {
namespace {

using Fact = Paper::Fact;  // lupdate would take its "Paper::" for the class of a function.
using review::day_time_and_zone;
using review::Figures;
using review::minutes_and_seconds;
using review::qt;
using review::Trends;

QString rating(std::optional<int> value) { return value ? QString::number(*value) : "–"; }

QString seconds(std::optional<double> value) { return Trends::in_words(value, "", "s"); }

class Report {
  Q_DECLARE_TR_FUNCTIONS(limn::exports::Report)

 public:
  Report(const Dossier& dossier, const assets::Store& store)
      : dossier_(dossier), store_(store), paper_(Particulars::warning_for(dossier.recordings())) {
    const std::vector<Recording>& recordings = dossier.recordings();
    add_patient();
    if (recordings.size() > 1) {
      add_overview();
    } else {
      paper_.entry(tr("At this visit"), Particulars::feelings_of(recordings.front().session));
    }
    add_notes();
    for (auto each = recordings.begin(); each != recordings.end(); ++each) {
      const bool is_latest = std::none_of(each + 1, recordings.end(), [&](const Recording& later) {
        return are_comparable(each->session, later.session);
      });
      if (!is_latest) continue;
      if (recordings.size() > 1) paper_.new_page(Particulars::warning_for({&*each, 1}));
      add_session(*each);
    }
  }

  void save(const Path& file) const {
    const bool is_course = dossier_.recordings().size() > 1;
    Particulars::save_pdf(
        paper_, is_course ? tr("Limn progress report") : tr("Limn session report"), dossier_, file);
  }

 private:
  static Fact outcome_of(const Recording& recording, const measures::SessionMeasures& session) {
    if (!session.found_share)
      return {tr("Successful trials"),
              Figures::score(recording.session.tally, recording.snapshot.exercise().task())};
    return {session.is_search_unfinished ? tr("Found before it ended") : tr("Targets found"),
            tr("%1 of %2").arg(session.found.part).arg(session.found.whole)};
  }

  static QString before_and_after(const db::Session& session, db::Feeling feeling) {
    if (!session.before[feeling] && !session.after[feeling]) return "–";
    return tr("%1 → %2").arg(rating(session.before[feeling]), rating(session.after[feeling]));
  }

  void add_patient() {
    const db::Patient& patient = dossier_.patient();
    paper_.title(Particulars::name_of(patient));
    paper_.facts(Particulars::facts_of(dossier_));
    if (dossier_.is_pseudonymised()) paper_.caution(Particulars::pseudonymised());
    for (const Recording& recording : dossier_.recordings()) {
      const db::Session& session = recording.session;
      if (!session.unwell) continue;
      paper_.caution(
          tr("The patient felt unwell in session %1 (%2), after %3 min.")
              .arg(recording.number)
              .arg(review::day_and_time(session.started), minutes_and_seconds(*session.unwell)));
    }
    if (!patient.notes.empty()) paper_.entry(tr("Precautions"), qt(patient.notes));
    db::Date day = day_of(dossier_.recordings().back().session);
    // A course is often tested once more after its last session.
    if (dossier_.recordings().size() > 1 && !dossier_.scores().empty())
      day = std::max(day, dossier_.scores().back().taken_on);
    if (const QStringList goals = Particulars::goals_on(dossier_, day); !goals.empty())
      paper_.entry(tr("Goals"), goals.join('\n'));
    if (const QStringList scores = Particulars::scores_on(dossier_, day); !scores.empty())
      paper_.entry(tr("Outside scores"), scores.join('\n'));
  }

  void add_overview() {
    std::vector<QStringList> rows;
    for (const Recording& recording : dossier_.recordings()) {
      const db::Session& session = recording.session;
      QStringList& row = rows.emplace_back(
          QStringList{QString::number(recording.number), review::day_and_time(session.started),
                      Particulars::title_of(session), minutes_and_seconds(session.tally.duration),
                      Figures::score(session.tally, recording.snapshot.exercise().task())});
      for (const db::Feeling feeling : db::kFeelings) row << before_and_after(session, feeling);
    }
    paper_.heading(tr("Sessions"));
    paper_.table({{tr("No."), 0.5, Qt::AlignLeft},
                  {tr("Started"), 2.1, Qt::AlignLeft},
                  {tr("Exercise"), 2.7, Qt::AlignLeft},
                  {tr("Min:s"), 0.7},
                  {tr("Successes"), 1.1},
                  {tr("Sickness"), 1},
                  {tr("Pain"), 0.9},
                  {tr("Fatigue"), 0.9}},
                 rows);
    paper_.small_print(tr(
        "The patient rated these before and after the whole visit, from 0 for none: sickness "
        "up to 20, and pain and fatigue up to 10. The latest session of each exercise follows."));
  }

  void add_session(const Recording& recording) {
    const db::Session& session = recording.session;
    std::vector<review::Measured> history;
    for (const db::Session& each : dossier_.history_of(session))
      history.push_back({each, dossier_.results_of(each)});
    const review::Results& results = history.back().results;

    paper_.heading(Particulars::title_of(session));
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
      paper_.entry(tr("Why it ended"), translations::sentence(ending->detail()));
    using T = measures::TrialMeasures;
    paper_.figures(
        {outcome_of(recording, results.session),
         {tr("Median reaction time"), seconds(review::median(results.trials, &T::reaction_s))},
         {tr("Median movement time"), seconds(review::median(results.trials, &T::movement_s))},
         {tr("Sickness, 0 to 20"), before_and_after(session, db::Feeling::kSickness)}});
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
    paper_.charts(Trends::across(history, {dossier_.goals(), dossier_.scores()}));
    paper_.small_print(
        tr("%1 sessions of this exercise, from %2. Bars are 95 % intervals. The look "
           "and the settings may differ between sessions.")
            .arg(history.size())
            .arg(day_time_and_zone(first.started)));
  }

  void add_notes() {
    for (const Recording& recording : dossier_.recordings()) {
      if (recording.notes.empty()) continue;
      const db::Session& session = recording.session;
      paper_.heading((session.simulated ? tr("Notes on simulated session %1, %2")
                                        : tr("Notes on session %1, %2"))
                         .arg(recording.number)
                         .arg(day_time_and_zone(session.started)));
      for (const db::Note& note : recording.notes)
        paper_.entry(tr("At %1").arg(minutes_and_seconds(note.time)),
                     Particulars::wording_of(note));
    }
  }

  const Dossier& dossier_;
  const assets::Store& store_;
  Paper paper_;
};

}  // namespace

void write_report(const Dossier& dossier, const assets::Store& store, const Path& file) {
  Report(dossier, store).save(file);
}

}  // namespace limn::exports
