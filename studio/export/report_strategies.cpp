#include "studio/export/report_strategies.h"

#include "studio/review/verdict.h"

namespace limn::exports {
namespace {

using review::Verdict;

class Strategies {
  Q_DECLARE_TR_FUNCTIONS(limn::exports::Report)

 public:
  explicit Strategies(Paper& paper) : paper_(paper) {}

  void add_session(const review::Results& results) {
    paper_.heading(tr("Outcomes by look"));
    if (results.trials.empty()) return paper_.paragraph(tr("No trial was finished."));
    const auto outcomes = review::outcomes_of(results);
    add_outcomes(Verdict::outcomes(outcomes, results.strategies));
    if (outcomes.size() == 1) return;
    paper_.small_print(
        tr("These rows do not show which look is better: the looks did not meet the same "
           "targets in a balanced order."));
  }

  void add_course(const review::Course& course) {
    paper_.heading(Verdict::heading(course));
    paper_.paragraph(Verdict::conclusion(course));
    const Verdict::Table differences = Verdict::differences(course);
    std::vector<Paper::Column> columns;
    for (const double width : {2.7, 1.6, 1.6, 3.5, 1.6})
      columns.push_back({differences.columns.at(std::ssize(columns)), width, Qt::AlignLeft});
    paper_.table(columns, differences.rows);
    paper_.small_print(Verdict::basis(course));
    add_outcomes(Verdict::outcomes(course.outcomes, course.titles));
  }

 private:
  void add_outcomes(const Verdict::Table& outcomes) {
    std::vector<Paper::Column> columns{{outcomes.columns.front(), 2.2, Qt::AlignLeft}};
    for (const double width : {0.7, 1.1, 0.9, 1.1, 1.6, 1.8})
      columns.push_back({outcomes.columns.at(std::ssize(columns)), width});
    paper_.table(columns, outcomes.rows);
  }

  Paper& paper_;
};

}  // namespace

void report_strategies(Paper& paper, const std::vector<review::Measured>& history) {
  Strategies strategies(paper);
  const std::vector<review::Course> courses = review::courses_of(history);
  if (courses.empty() || courses.front().latest != history.back().session.id)
    strategies.add_session(history.back().results);
  for (const review::Course& course : courses) strategies.add_course(course);
}

}  // namespace limn::exports
