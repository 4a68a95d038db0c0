#include "studio/review/results.h"

#include <algorithm>

#include "shared/model/convert.h"
#include "shared/model/session.h"
#include "shared/therapy/feedback/comparison.h"

namespace limn::review {

using measures::TrialMeasures;

namespace {

/// Shares a search's targets out among strategies. It counts the rounds that Analysis does.
class TargetLedger {
 public:
  using Counts = std::map<std::string, measures::Count>;

  void start_round(int targets) {
    round_.clear();
    hanging_ = targets;
  }

  void add(const TrialMeasures& each) {
    if (hanging_ == 0) return;
    const bool is_found = each.trial.outcome() == v1::Trial::SUCCESS;
    // In a comparison each target has one trial. Otherwise a timeout gives up all that are left.
    const int settled = is_found || each.trial.block() > 0           ? 1
                        : each.trial.outcome() == v1::Trial::TIMEOUT ? hanging_
                                                                     : 0;
    round_[latest_ = each.strategy] += {is_found ? 1 : 0, settled};
    hanging_ -= settled;
    if (hanging_ > 0) return;
    for (const auto& [strategy, count] : round_) finished_[strategy] += count;
  }

  Counts counts() const {
    if (!finished_.empty() || round_.empty()) return finished_;
    Counts so_far = round_;
    so_far[latest_].whole += hanging_;
    return so_far;
  }

 private:
  int hanging_ = 0;
  std::string latest_;
  Counts round_;
  Counts finished_;
};

}  // namespace

Results results_of(db::Database& database, db::SessionId session) {
  const v1::Session snapshot = db::snapshot_of(database, session);
  measures::Analysis analysis(model::to_glm(snapshot.exercise().scene().head_m()),
                              therapy::first_strategy(snapshot.strategy(), snapshot.comparison()));
  Results results{.round_trials = model::round_trials(snapshot.comparison())};
  const auto note = [&](const v1::Strategy& strategy) {
    if (!strategy.title().empty()) results.strategies[strategy.name()] = strategy.title();
  };
  note(snapshot.strategy());
  for (const v1::Strategy& compared : snapshot.comparison().strategies()) note(compared);
  TargetLedger targets;
  db::for_each_record(database, session, [&](const v1::Record& record) {
    if (record.has_strategy_changed()) note(record.strategy_changed());
    if (record.has_search_started()) targets.start_round(record.search_started().targets_m_size());
    if (auto trial = analysis.add(record))
      targets.add(results.trials.emplace_back(std::move(*trial)));
  });
  results.session = analysis.session();
  results.found_by_strategy = targets.counts();
  return results;
}

std::optional<measures::Count> score_of(const measures::SessionMeasures& session) {
  const measures::Count count = session.found_share ? session.found : session.successes;
  return count.whole == 0 || session.is_search_unfinished ? std::nullopt : std::optional(count);
}

std::optional<double> median(std::span<const TrialMeasures> trials, TrialValue value) {
  std::vector<double> values;
  for (const TrialMeasures& each : trials) {
    if (each.trial.outcome() == v1::Trial::SUCCESS && each.*value)
      values.push_back((each.*value).value());
  }
  if (values.empty()) return std::nullopt;
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

Interval wilson_interval(int successes, int trials) {
  constexpr double kZ = 1.959964;
  const double count = trials + kZ * kZ;
  const double centre = (successes + kZ * kZ / 2) / count;
  const double half =
      kZ / count *
      std::sqrt(1.0 * successes * (trials - successes) / std::max(trials, 1) + kZ * kZ / 4);
  return {std::max(centre - half, 0.0), std::min(centre + half, 1.0)};
}

}  // namespace limn::review
