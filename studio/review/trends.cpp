#include "studio/review/trends.h"

#include <QLocale>

#include "studio/review/scales.h"
#include "studio/review/words.h"

namespace limn::review {
namespace {

using measures::TrialMeasures;

std::optional<Chart::Point> success_point(const Measured& each) {
  const std::optional<measures::Count> score = score_of(each.results.session);
  if (!score) return std::nullopt;
  const auto [part, whole] = *score;
  const Interval interval = wilson_interval(part, whole);
  return {
      {100.0 * part / whole, {{100 * interval.low, 100 * interval.high}}, each.session.simulated}};
}

}  // namespace

std::map<std::string, std::vector<db::Score>> Milestones::by_scale() const {
  std::map<std::string, std::vector<db::Score>> groups;
  for (const db::Score& score : scores) groups[score.scale].push_back(score);
  return groups;
}

Chart::Calendar Trends::calendar_of(const std::vector<Measured>& sessions,
                                    const Milestones& milestones) {
  Chart::Calendar calendar;
  for (const Measured& each : sessions) calendar.days.push_back(local_date(each.session.started));
  std::vector<QDate> all = calendar.days;
  for (const db::Score& score : milestones.scores) all.push_back(to_qdate(score.taken_on));
  const auto add_event = [&](db::Date date, const QString& words) {
    QString& those = calendar.events[all.emplace_back(to_qdate(date))];
    those += those.isEmpty() ? words : ", " + words;
  };
  for (int place = 0; const db::Goal& goal : milestones.goals) {
    add_event(goal.set_on, tr("Goal %1 set").arg(++place));
    if (goal.met_on) add_event(*goal.met_on, tr("Goal %1 met").arg(place));
  }
  calendar.first = std::ranges::min(all);
  calendar.last = std::ranges::max(all);
  return calendar;
}

std::vector<Chart> Trends::of_scores(const Milestones& milestones, Chart::Calendar calendar) {
  calendar.events.clear();
  std::vector<Chart> charts;
  for (const auto& [name, scores] : milestones.by_scale()) {
    Chart& chart = charts.emplace_back(Chart{.title = scale_title(name), .names_last_value = true});
    if (const Scale* scale = known_scale(name)) chart.range.second = scale->most;
    calendar.days.clear();
    for (const db::Score& score : scores) {
      chart.labels << day(score.taken_on);
      chart.points.emplace_back(Chart::Point{score.value});
      calendar.days.push_back(to_qdate(score.taken_on));
    }
    chart.calendar = calendar;
    for (int place = 0; const db::Goal& goal : milestones.goals) {
      ++place;
      if (goal.target && qt(goal.scale).compare(qt(name), Qt::CaseInsensitive) == 0)
        chart.goals[*goal.target] = tr("Goal %1: %2").arg(place).arg(score_text(*goal.target));
    }
  }
  return charts;
}

std::vector<Chart> Trends::across(const std::vector<Measured>& sessions,
                                  const Milestones& milestones) {
  QStringList days;
  Chart success{.title = tr("Success, %"), .range = {0, 100}};
  for (const Measured& each : sessions) {
    days << QLocale().toString(local_date(each.session.started), "d MMM");
    success.points.push_back(success_point(each));
    if (each.results.session.found_share) success.title = tr("Targets found, %");
  }
  success.labels = days;

  std::vector<Chart> charts;
  if (!milestones.goals.empty() || !milestones.scores.empty()) {
    success.calendar = calendar_of(sessions, milestones);
    charts = of_scores(milestones, *success.calendar);
  }
  if (!sessions.empty()) charts.insert(charts.begin(), success);
  const auto add = [&](const QString& title, double factor,
                       const std::function<std::optional<double>(const Results&)>& measure,
                       std::pair<double, double> range = {}) {
    Chart chart{title, days, {}, range};
    for (const auto& [session, results] : sessions) {
      chart.points.emplace_back();
      if (const std::optional<double> value = measure(results))
        chart.points.back() = {*value * factor, {}, session.simulated};
    }
    if (std::ranges::any_of(chart.points, &std::optional<Chart::Point>::has_value))
      charts.push_back(chart);
  };
  const auto typical = [](TrialValue value) {
    return [value](const Results& results) { return median(results.trials, value); };
  };
  add(tr("Missed side: right (−1), left (1)"), 1,
      [](const Results& results) {
        return results.session.is_search_unfinished ? std::nullopt
                                                    : results.session.centre_of_cancellation;
      },
      {-1, 1});
  add(tr("Movement time, s"), 1, typical(&TrialMeasures::movement_s));
  add(tr("Reaction time, s"), 1, typical(&TrialMeasures::reaction_s));
  add(tr("Time to first glance, s"), 1, typical(&TrialMeasures::first_look_s));
  add(tr("Smoothness (higher is smoother)"), 1, typical(&TrialMeasures::sparc), {-2, -1});
  add(tr("Head movement, cm"), 100, typical(&TrialMeasures::head_displacement_m));
  add(tr("Detour of the hand (1 is none)"), 1, typical(&TrialMeasures::path_ratio), {1, 1.5});
  return charts;
}

QString Trends::in_words(std::optional<double> value, std::string_view name,
                         std::string_view unit) {
  if (!value) return "–";
  const auto figure = [&](double factor, int decimals) {
    // Adding 0 takes the sign off what rounds to -0.
    const double scale = std::pow(10, decimals);
    return QLocale().toString(std::round(*value * factor * scale) / scale + 0.0, 'f', decimals);
  };
  if (name.ends_with("share") || name == "help") return tr("%1 %").arg(figure(100, 0));
  if (unit == "m") return tr("%1 cm").arg(figure(100, *value < 0.1 ? 1 : 0));
  if (unit == "s") return tr("%1 s").arg(figure(1, 2));
  if (unit == "m/s") return tr("%1 m/s").arg(figure(1, 2));
  return figure(1, *value == std::round(*value) ? 0 : 2);
}

}  // namespace limn::review
