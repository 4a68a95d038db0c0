#include "studio/review/glance.h"

#include <QLocale>
#include <algorithm>

#include "studio/review/trends.h"
#include "studio/review/words.h"

namespace limn::review {
namespace {

QString as_percent(measures::Count count) { return Trends::in_words(count.share(), "share", {}); }

std::optional<Measured> last_scored_before(db::Database& database, const db::Session& session) {
  std::vector<db::Session> all = db::list_sessions(database, session.patient);
  std::ranges::reverse(all);
  for (const db::Session& each : all) {
    if (each.visit >= session.visit || each.exercise_name != session.exercise_name ||
        each.simulated != session.simulated || each.tally.trials == 0)
      continue;
    Measured earlier{each, results_of(database, each.id)};
    if (score_of(earlier.results.session)) return earlier;
  }
  return std::nullopt;
}

}  // namespace

Glance Glance::of(db::Database& database, const std::vector<db::Session>& sessions) {
  std::vector<Entry> entries;
  entries.reserve(sessions.size());
  for (const db::Session& session : sessions)
    entries.push_back(
        {{session, results_of(database, session.id)}, last_scored_before(database, session)});
  return Glance(std::move(entries));
}

Figure Glance::how_much() const {
  Seconds length{0};
  int repetitions = 0;
  for (const Entry& entry : entries_) {
    length += entry.now.session.tally.duration;
    repetitions += entry.now.session.tally.trials;
  }
  return {"how-much", tr("How much"), tr("%1 min").arg(minutes_and_seconds(length)),
          tr("Without pauses. Repetitions: %1").arg(QLocale().toString(repetitions))};
}

Figure Glance::how_well() const {
  measures::Count score;
  measures::Count cut_short;
  bool has_search = false;
  bool has_trials = false;
  for (const Entry& entry : entries_) {
    const measures::SessionMeasures& session = entry.now.results.session;
    if (const std::optional<measures::Count> count = score_of(session)) {
      score += *count;
      (session.found_share ? has_search : has_trials) = true;
    } else {
      cut_short += session.found;
    }
  }
  Figure figure{"how-well", tr("How well"), "–", tr("No trial was finished")};
  if (score.whole > 0) {
    figure.value = Figures::out_of(score);
    figure.meaning = (!has_search   ? tr("Trials that succeeded: %1")
                      : !has_trials ? tr("Targets found: %1")
                                    : tr("Successes and targets found: %1"))
                         .arg(as_percent(score));
  } else if (cut_short.whole > 0) {
    figure.value = Figures::out_of(cut_short);
    figure.meaning = tr("Targets found before it was cut short");
  }
  return figure;
}

Figure Glance::against_last_time() const {
  // Each exercise weighs the same in both shares, or a change in their mix would pass for progress.
  double now = 0;
  double then = 0;
  int compared = 0;
  std::string latest;
  for (const auto& [measured, last_time] : entries_) {
    const std::optional<measures::Count> score = score_of(measured.results.session);
    if (!score || !last_time) continue;
    now += score->share().value_or(0);
    then += score_of(last_time->results.session).value_or(measures::Count()).share().value_or(0);
    latest = std::max(latest, last_time->session.started);
    ++compared;
  }
  Figure figure{"since-last", tr("Against last time"), "–", tr("Nothing to compare with")};
  if (compared == 0) return figure;
  figure.value = tr("%1 → %2").arg(Trends::in_words(then / compared, "share", {}),
                                   Trends::in_words(now / compared, "share", {}));
  figure.meaning = (compared == 1 ? tr("Success on %1, and this time")
                                  : tr("Average success on %1, and this time"))
                       .arg(QLocale().toString(local_date(latest), "d MMM"));
  if (compared < std::ssize(entries_))
    figure.meaning += '\n' + tr("Exercises compared: %1 of %2").arg(compared).arg(entries_.size());
  return figure;
}

std::array<measures::Count, 3> Glance::sides() const {
  std::array<measures::Count, 3> sums;
  for (const Entry& entry : entries_) {
    const measures::SessionMeasures& session = entry.now.results.session;
    if (!score_of(session)) continue;
    sums[0] += session.on_left;
    sums[1] += session.in_middle;
    sums[2] += session.on_right;
  }
  return sums;
}

}  // namespace limn::review
