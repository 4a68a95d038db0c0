#pragma once

#include <QCoreApplication>

#include "db/goals.h"
#include "studio/review/chart.h"
#include "studio/review/results.h"

namespace limn::review {

/// What the therapist has recorded beside a patient's sessions, oldest first.
struct Milestones {
  std::vector<db::Goal> goals;
  std::vector<db::Score> scores;

  /// The scores, by the name of their test.
  std::map<std::string, std::vector<db::Score>> by_scale() const;
};

class Trends {
  Q_DECLARE_TR_FUNCTIONS(limn::review::Trends)

 public:
  /// A chart for each of the main measures that any of the sessions has. Oldest first.
  /// Milestones put success on a calendar, which a chart for each outside test follows and shares.
  static std::vector<Chart> across(const std::vector<Measured>& sessions,
                                   const Milestones& milestones = {});

  /// For people: "0.84 s", "35 cm", "80 %"; or a dash.
  static QString in_words(std::optional<double> value, std::string_view name,
                          std::string_view unit);

 private:
  static Chart::Calendar calendar_of(const std::vector<Measured>& sessions,
                                     const Milestones& milestones);
  static std::vector<Chart> of_scores(const Milestones& milestones, Chart::Calendar calendar);
};

}  // namespace limn::review
