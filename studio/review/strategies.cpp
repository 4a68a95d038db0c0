#include "studio/review/strategies.h"

#include <algorithm>

namespace limn::review {

using measures::TrialMeasures;

std::vector<StrategyOutcome> outcomes_by_strategy(std::span<const TrialMeasures> trials) {
  std::map<std::string, std::vector<TrialMeasures>> groups;
  for (const TrialMeasures& each : trials) groups[each.strategy].push_back(each);
  std::vector<StrategyOutcome> outcomes;
  for (const auto& entry : groups) {
    const std::vector<TrialMeasures>& group = entry.second;
    const auto count = [&](v1::Trial::Outcome outcome) {
      return static_cast<int>(std::ranges::count_if(
          group, [&](const auto& each) { return each.trial.outcome() == outcome; }));
    };
    const auto all = static_cast<int>(group.size());
    outcomes.push_back({entry.first, all, count(v1::Trial::SUCCESS), count(v1::Trial::ERROR),
                        count(v1::Trial::TIMEOUT), wilson_interval(count(v1::Trial::SUCCESS), all),
                        median(group, &TrialMeasures::reaction_s),
                        median(group, &TrialMeasures::movement_s)});
  }
  return outcomes;
}

std::vector<StrategyOutcome> outcomes_of(const Results& results) {
  std::vector<StrategyOutcome> outcomes = outcomes_by_strategy(results.trials);
  if (!results.session.found_share) return outcomes;
  auto found = results.found_by_strategy;
  for (StrategyOutcome& each : outcomes) each.found = found[each.strategy];
  return outcomes;
}

std::vector<Course> courses_of(std::span<const Measured> sessions) {
  struct Gathered {
    Course course;
    std::vector<measures::Rounds> sessions;
    std::vector<TrialMeasures> trials;
  };
  std::map<std::tuple<std::string, bool, std::vector<std::string>>, Gathered> alike;
  for (const auto& [session, results] : sessions) {
    const measures::Rounds rounds = measures::whole_rounds(results.trials, results.round_trials);
    if (rounds.empty()) continue;
    std::vector<std::string> names;
    for (const auto& block : rounds.front()) names.push_back(block.first);
    Gathered& gathered = alike[{session.exercise_name, session.simulated, names}];
    gathered.course.exercise = session.exercise_name;
    gathered.course.simulated = session.simulated;
    gathered.course.latest = session.id;
    gathered.course.titles = results.strategies;
    gathered.course.is_search = results.session.found_share.has_value();
    gathered.course.sessions += 1;
    gathered.course.rounds += static_cast<int>(rounds.size());
    gathered.sessions.push_back(rounds);
    for (const measures::Round& round : rounds) {
      for (const auto& [strategy, block] : round)
        gathered.trials.insert(gathered.trials.end(), block.begin(), block.end());
    }
  }
  std::vector<Course> courses;
  for (auto& [kind, gathered] : alike) {
    gathered.course.outcomes = outcomes_by_strategy(gathered.trials);
    // In a comparison each target has one trial.
    for (StrategyOutcome& each : gathered.course.outcomes) {
      if (gathered.course.is_search) each.found = {each.successes, each.trials};
    }
    gathered.course.contrasts = measures::contrasts_of(gathered.sessions);
    courses.push_back(std::move(gathered.course));
  }
  std::ranges::sort(courses, std::greater(), &Course::latest);
  return courses;
}

}  // namespace limn::review
