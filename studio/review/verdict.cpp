#include "studio/review/verdict.h"

#include <QLocale>
#include <algorithm>

#include "studio/review/trends.h"
#include "studio/review/words.h"
#include "studio/translations/titles.h"

namespace limn::review {
namespace {

using measures::Contrast;

/// The name itself, if it has none.
QString title_of(const std::string& strategy, const StrategyTitles& titles) {
  const auto found = titles.find(strategy);
  return found == titles.end() ? qt(strategy) : translations::look_title(strategy, found->second);
}

}  // namespace

QString Verdict::heading(const Course& course) {
  QStringList titles;
  for (const StrategyOutcome& each : course.outcomes)
    titles << title_of(each.strategy, course.titles);
  return tr("Comparing %1").arg(QLocale().createSeparatedList(titles));
}

QString Verdict::conclusion(const Course& course) {
  if (course.sessions < measures::kLeastSessions) {
    return tr("It is too early to say, as people differ from day to day. Compare these looks "
              "in at least %1 sessions.")
        .arg(measures::kLeastSessions);
  }
  QStringList lines;
  for (const Contrast& contrast : course.contrasts) {
    if (contrast.is_clear()) lines << sentence(contrast, course);
  }
  if (!lines.empty()) return lines.join('\n');
  return tr(
      "No difference is clear so far. The looks may still differ as much as the ranges show.");
}

Verdict::Table Verdict::differences(const Course& course) {
  // In the order of Contrast::Measure and Contrast::Finding.
  const QStringList measured{course.is_search ? tr("Targets found") : tr("Successes"),
                             tr("Reaction time"), tr("Movement time"), tr("First glance")};
  const QStringList found{tr("Too early to say"), tr("May be chance"), tr("Clear"), tr("Clear")};
  Table table{{tr("Looks"), tr("Measure"), tr("Difference"), tr("Could be from"), tr("Finding")}};
  for (const Contrast& each : course.contrasts) {
    table.rows.push_back(
        {tr("%1 against %2")
             .arg(title_of(each.strategy, course.titles), title_of(each.against, course.titles)),
         measured.at(number(each.measure)), amount(each, each.change), range(each),
         found.at(number(each.finding))});
  }
  return table;
}

Verdict::Table Verdict::outcomes(const std::vector<StrategyOutcome>& outcomes,
                                 const StrategyTitles& titles) {
  const bool is_search = !outcomes.empty() && outcomes.front().found;
  Table table{
      is_search
          ? QStringList{tr("Look"), tr("Targets"), tr("Found"), tr("Errors"), tr("Not found")}
          : QStringList{tr("Look"), tr("Trials"), tr("Successes"), tr("Errors"), tr("Timed out")}};
  table.columns << tr("Typical reaction") << tr("Typical movement");
  for (const StrategyOutcome& each : outcomes) {
    const auto [part, whole] = each.found.value_or(measures::Count{each.successes, each.trials});
    QStringList& row = table.rows.emplace_back(title_of(each.strategy, titles));
    for (const int count : {whole, part, each.errors, is_search ? whole - part : each.timeouts})
      row << QLocale().toString(count);
    row << Trends::in_words(each.reaction_s, {}, "s") << Trends::in_words(each.movement_s, {}, "s");
  }
  return table;
}

QString Verdict::basis(const Course& course) {
  return tr("Sessions: %1. Whole rounds: %2. In a round, each look meets the same targets; no "
            "other trial counts here. Times are compared target by target, where both looks "
            "succeeded.")
             .arg(course.sessions)
             .arg(course.rounds) +
         " " +
         (course.sessions < measures::kLeastSessions
              ? tr("The ranges do not yet allow for other days.")
              : tr("The ranges are 95 % intervals, widened for the number of rows."));
}

QString Verdict::excuse(std::span<const Measured> sessions) {
  const auto compares = [](const Measured& each) { return each.results.round_trials > 0; };
  if (std::ranges::none_of(sessions, compares)) return {};
  return tr(
      "The looks cannot be compared yet. That takes a whole round, in which each of them "
      "meets the same targets.");
}

QString Verdict::amount(const Contrast& contrast, double change) {
  const int percent = qRound(100 * std::abs(change));
  if (percent == 0) return tr("the same");
  if (contrast.measure == Contrast::Measure::kSuccess)
    return (change > 0 ? tr("%1 more in 100") : tr("%1 fewer in 100")).arg(percent);
  return (change > 0 ? tr("%1 % longer") : tr("%1 % shorter")).arg(percent);
}

QString Verdict::range(const Contrast& contrast) {
  constexpr double kWidest = 10;
  if (!contrast.interval) return "–";
  const auto [low, high] = *contrast.interval;
  if (high - low > kWidest) return tr("almost anything");
  return tr("%1 to %2").arg(amount(contrast, low), amount(contrast, high));
}

QString Verdict::sentence(const Contrast& contrast, const Course& course) {
  const bool is_higher = contrast.finding == Contrast::Finding::kHigher;
  // In the order of Contrast::Measure.
  QStringList forms{
      is_higher ? tr("With %1, %3 more trials in 100 succeeded than with %2.")
                : tr("With %1, %3 fewer trials in 100 succeeded than with %2."),
      is_higher ? tr("With %1, it took %3 % more time to start moving than with %2.")
                : tr("With %1, it took %3 % less time to start moving than with %2."),
      is_higher ? tr("With %1, movements took %3 % more time than with %2.")
                : tr("With %1, movements took %3 % less time than with %2."),
      is_higher ? tr("With %1, it took %3 % more time to look at the target than with %2.")
                : tr("With %1, it took %3 % less time to look at the target than with %2.")};
  if (course.is_search)
    forms.front() = is_higher ? tr("With %1, %3 more targets in 100 were found than with %2.")
                              : tr("With %1, %3 fewer targets in 100 were found than with %2.");
  return forms.at(number(contrast.measure))
      .arg(title_of(contrast.strategy, course.titles), title_of(contrast.against, course.titles),
           QLocale().toString(qRound(100 * std::abs(contrast.change))));
}

}  // namespace limn::review
