#include "studio/review/figures.h"

#include "shared/measures/catalogue.h"
#include "shared/model/task_kind.h"
#include "studio/review/trends.h"
#include "studio/review/words.h"

namespace limn::review {
namespace {

using measures::SessionMeasures;
using measures::TrialMeasures;

template <typename Of>
Figure figure_of(const measures::Measure<Of>& measure, double value) {
  return {qt(std::string(measure.name)), content(measure.title),
          Trends::in_words(value, measure.name, measure.unit), content(measure.meaning)};
}

}  // namespace

std::vector<Figure> Figures::of_session(const SessionMeasures& session) {
  SessionMeasures shown = session;
  // A search's trials are touches, nearly all of which succeed however much is overlooked.
  if (session.found_share) shown.success_share.reset();
  // Until a round is over, these tell only where the patient began.
  if (session.is_search_unfinished)
    shown.centre_of_cancellation = shown.left_success_share = shown.middle_success_share =
        shown.right_success_share = std::nullopt;

  std::vector<Figure> figures;
  for (const auto& measure : measures::session_measures()) {
    const std::optional<double> value = shown.*measure.value;
    if (!value) continue;
    Figure figure = figure_of(measure, *value);
    const bool is_found = measure.value == &SessionMeasures::found_share;
    if (is_found && session.is_search_unfinished) {
      figure.value = tr("%1, cut short").arg(out_of(session.found));
    } else if (measure.count != nullptr) {
      figure.value = tr("%1 (%2)").arg(figure.value, out_of(session.*measure.count));
    }
    figures.insert(is_found ? figures.begin() : figures.end(), figure);
  }
  return figures;
}

std::vector<Figure> Figures::of_typical_trial(std::span<const TrialMeasures> trials) {
  std::vector<Figure> figures;
  for (const auto& measure : measures::trial_measures()) {
    const std::optional<double> value = median(trials, measure.value);
    if (!value) continue;
    measures::Count measured;
    for (const TrialMeasures& each : trials) {
      if (each.trial.outcome() == v1::Trial::SUCCESS)
        measured.add((each.*measure.value).has_value());
    }
    Figure& figure = figures.emplace_back(figure_of(measure, *value));
    if (measured.part < measured.whole)
      figure.value = tr("%1 (in %2)", "a median, and in how many trials it was measured")
                         .arg(figure.value, out_of(measured));
  }
  return figures;
}

QString Figures::score(const db::Tally& tally, const v1::Task& task) {
  return model::kind_of(task).counts_finds() ? tr("%1 found").arg(tally.successes)
                                             : out_of({tally.successes, tally.trials});
}

QString Figures::ending(const db::Tally& tally) {
  if (!tally.ending) return tr("The record is incomplete");
  switch (tally.ending->reason()) {
    case v1::SessionEnded::COMPLETED: return tr("Completed");
    case v1::SessionEnded::TIME_UP: return tr("Time was up");
    case v1::SessionEnded::STOPPED: return tr("Stopped by the therapist");
    default: return tr("Interrupted");
  }
}

QString Figures::out_of(measures::Count count) {
  return tr("%1 of %2").arg(count.part).arg(count.whole);
}

}  // namespace limn::review
