#pragma once

#include "shared/measures/contrast.h"
#include "studio/review/results.h"

namespace limn::review {

struct StrategyOutcome {
  std::string strategy;
  int trials = 0;
  int successes = 0;
  int errors = 0;
  int timeouts = 0;
  Interval success;
  std::optional<double> reaction_s;
  std::optional<double> movement_s;
  /// Of a search's targets. Its trials are touches, and so say nothing of what was overlooked.
  std::optional<measures::Count> found;
};

/// In order of name. Times are medians.
std::vector<StrategyOutcome> outcomes_by_strategy(std::span<const measures::TrialMeasures> trials);
/// The same, with what was found if it was a search.
std::vector<StrategyOutcome> outcomes_of(const Results& results);

/// The whole rounds of the sessions that compared the same strategies in the same exercise, and
/// were all real or all simulated.
struct Course {
  std::string exercise;
  bool simulated = false;
  db::SessionId latest{};
  int sessions = 0;
  int rounds = 0;
  StrategyTitles titles;
  std::vector<StrategyOutcome> outcomes;
  std::vector<measures::Contrast> contrasts;
  bool is_search = false;
};

/// `sessions` are one patient's, oldest first. The course with the latest session comes first.
std::vector<Course> courses_of(std::span<const Measured> sessions);

}  // namespace limn::review
