#pragma once

#include <map>

#include "db/sessions.h"
#include "shared/measures/analysis.h"

namespace limn::review {

/// By their names.
using StrategyTitles = std::map<std::string, std::string>;

/// All that is measured of one session.
struct Results {
  std::vector<measures::TrialMeasures> trials;
  measures::SessionMeasures session;
  /// Of those that it used, as they were then.
  StrategyTitles strategies;
  /// Of its comparison of strategies, or 0.
  std::uint32_t round_trials = 0;
  /// Of a search: `session.found`, by the strategy under which each target was found or given up.
  std::map<std::string, measures::Count> found_by_strategy;
};

struct Measured {
  db::Session session;
  Results results;
};

inline void operator+=(measures::Count& sum, measures::Count more) {
  sum = {sum.part + more.part, sum.whole + more.whole};
}

Results results_of(db::Database& database, db::SessionId session);

/// Targets found in a search, and successful trials otherwise. Nothing if there were none, or if no
/// round of a search ran its course.
std::optional<measures::Count> score_of(const measures::SessionMeasures& session);

using TrialValue = std::optional<double> measures::TrialMeasures::*;

/// Over the successful trials that have the measure.
std::optional<double> median(std::span<const measures::TrialMeasures> trials, TrialValue value);

struct Interval {
  double low = 0;
  double high = 0;
};

/// The 95 % interval of a proportion (Wilson 1927).
Interval wilson_interval(int successes, int trials);

}  // namespace limn::review
