#include "studio/export/visit_note.h"

#include <QLocale>

#include "studio/export/exercise_account.h"
#include "studio/export/particulars.h"
#include "studio/review/words.h"

namespace limn::exports {

VisitNote::VisitNote(const Dossier& dossier)
    : title(tr("Limn visit note")),
      warning(Particulars::warning_for(dossier.recordings())),
      patient(Particulars::name_of(dossier.patient())),
      when(tr("Visit of %1")
               .arg(review::day_time_and_zone(dossier.recordings().front().session.started))),
      facts(Particulars::facts_of(dossier)),
      blanks{tr("Therapist's name"), tr("Signature"), tr("Date")} {
  add_cautions(dossier);
  add_background(dossier);
  add_exercises(dossier);
  add_notes(dossier);
}

void VisitNote::add_cautions(const Dossier& dossier) {
  if (!warning.isEmpty())
    cautions << tr("Simulated visit: a script played the patient, and no person was measured.");
  if (dossier.is_pseudonymised()) cautions << Particulars::pseudonymised();
  QStringList unwell;
  int place = 0;
  for (const Recording& recording : dossier.recordings()) {
    ++place;
    if (const std::optional<Seconds> time = recording.session.unwell) {
      unwell << tr("The patient felt unwell in exercise %1, after %2 min.")
                    .arg(place)
                    .arg(review::minutes_and_seconds(*time));
    }
  }
  if (!unwell.empty()) cautions << unwell.join(' ');
}

void VisitNote::add_background(const Dossier& dossier) {
  const db::Date day = day_of(dossier.recordings().back().session);
  if (!dossier.is_pseudonymised()) {
    const QString precautions = review::qt(dossier.patient().notes).trimmed();
    background.push_back(
        {tr("Precautions"), precautions.isEmpty() ? tr("None recorded.") : precautions});
    const QStringList goals = Particulars::goals_on(dossier, day);
    background.push_back(
        {tr("Goals"), goals.empty() ? tr("None recorded.") : goals.join('\n'), true});
  }
  if (const QStringList scores = Particulars::scores_on(dossier, day); !scores.empty())
    background.push_back({tr("Outside scores"), scores.join('\n')});
}

void VisitNote::add_exercises(const Dossier& dossier) {
  exercises_heading = tr("Exercises");
  columns = {{tr("Exercise"), 2.2, Qt::AlignLeft},
             {tr("Hand"), 1.0, Qt::AlignLeft},
             {tr("Look and help"), 1.6, Qt::AlignLeft},
             {tr("Active minutes"), 0.85},
             {tr("Repetitions"), 1.45},
             {tr("Successes"), 1.9, Qt::AlignLeft},
             {tr("Last time"), 2.75, Qt::AlignLeft}};
  const auto minutes = [](Seconds time) {
    const QLocale locale;
    if (time > Seconds(0) && time < Seconds(3)) return "< " + locale.toString(0.1, 'f', 1);
    return locale.toString(time.count() / 60, 'f', 1);
  };
  Seconds active{0};
  int repetitions = 0;
  int successes = 0;
  std::vector<float> leans_m;
  QString fit;
  QStringList fits;
  for (const Recording& recording : dossier.recordings()) {
    const db::Session& session = recording.session;
    const QString place = QLocale().toString(static_cast<int>(exercises.size()) + 1);
    const ExerciseAccount account(dossier, recording);
    const std::optional<Recording> last = dossier.last_time(session);
    exercises.push_back(
        {tr("%1. %2", "an exercise's place and title").arg(place, Particulars::title_of(session)),
         account.hand(), account.help(), minutes(account.active()),
         QLocale().toString(session.tally.trials), account.result(),
         last ? account.against({dossier, *last}) : tr("No earlier visit to compare with.")});
    active += account.active();
    repetitions += session.tally.trials;
    successes += session.tally.successes;
    leans_m.insert(leans_m.end(), account.leans_m().begin(), account.leans_m().end());
    // Of the changes within an exercise, the last is what the therapist settled on.
    if (fits.empty()) fits << (fit = account.fits().front());
    if (std::exchange(fit, account.fits().back()) != account.fits().back())
      fits << tr("Changed for exercise %1: %2").arg(place, fit);
  }
  dose = {{tr("Active minutes"), minutes(active)},
          {tr("Repetitions"), QLocale().toString(repetitions)},
          {tr("Successful repetitions"), QLocale().toString(successes)},
          {tr("Exercises"), QLocale().toString(static_cast<int>(exercises.size()))}};
  small_print = tr(
      "Active minutes leave out pauses, the countdown and rests. A change is named only if it is "
      "too large for chance between these two days; it does not show a lasting change.");

  observations = {
      {tr("Fit"), fits.join('\n')},
      {tr("How they felt"), Particulars::feelings_of(dossier.recordings().front().session)}};
  if (!leans_m.empty()) {
    observations.push_back(
        {tr("Leaning"),
         tr("Times that the patient leaned instead of reaching: %1. The furthest was %2 cm.")
             .arg(leans_m.size())
             .arg(qRound(100 * std::ranges::max(leans_m)))});
  }
}

void VisitNote::add_notes(const Dossier& dossier) {
  int place = 0;
  for (const Recording& recording : dossier.recordings()) {
    ++place;
    for (const db::Note& note : recording.notes) {
      notes.push_back({tr("Exercise %1, %2", "its place, and a time within it")
                           .arg(place)
                           .arg(review::minutes_and_seconds(note.time)),
                       Particulars::wording_of(note), true});
    }
  }
  if (!notes.empty()) notes_heading = tr("Notes");
}

}  // namespace limn::exports
