#include "studio/ui/history/milestones_view.h"

#include "studio/review/scales.h"
#include "studio/ui/history/milestone_dialog.h"

namespace limn::ui {

MilestonesView::MilestonesView(const Context& context) : context_(context) {
  setObjectName("milestones");
  auto* cards = new QHBoxLayout(this);
  cards->setContentsMargins({});
  cards->setSpacing(10);
}

template <typename Milestone>
void MilestonesView::edit(const Milestone& milestone) {
  const auto saved = [this] {
    show_patient(patient_);
    Q_EMIT changed();
  };
  (new MilestoneDialog(this, {context_.workspace.database, patient_, milestones_, saved},
                       milestone))
      ->open();
}

void MilestonesView::add_goal() { edit(db::Goal()); }

void MilestonesView::add_score() {
  edit(db::Score{.scale = milestones_.scores.empty() ? "" : milestones_.scores.back().scale});
}

void MilestonesView::show_patient(db::PatientId patient) {
  patient_ = patient;
  milestones_ = {};
  context_.attempt([&] {
    db::Database& database = context_.workspace.database;
    milestones_ = {db::goals_of(database, patient), db::scores_of(database, patient)};
  });
  std::vector<Cell> goals;
  for (int place = 0; const db::Goal& goal : milestones_.goals)
    goals.emplace_back(row_for(++place, goal));
  std::vector<Cell> tests;
  for (const auto& entry : milestones_.by_scale()) tests.emplace_back(row_for(entry.second));

  clear(layout());
  const auto add_card = [this](const QString& heading, const std::vector<Cell>& rows) {
    if (rows.empty()) return;
    static_cast<QBoxLayout*>(layout())->addWidget(
        card(0, {label(heading, "heading"), column(rows, 4), kGap}), 1);
  };
  add_card(tr("Goals"), goals);
  add_card(tr("Test scores"), tests);
  setVisible(layout()->count() > 0);
}

QWidget* MilestonesView::row_for(int place, const db::Goal& goal) {
  QStringList about{goal.met_on ? tr("Met on %1").arg(review::day(*goal.met_on))
                                : tr("Set on %1").arg(review::day(goal.set_on))};
  if (goal.target)
    about << tr("To reach %1 in %2")
                 .arg(review::score_text(*goal.target), review::scale_title(goal.scale));
  QLabel* text = label(tr("%1. %2", "a goal's number, and its words").arg(place).arg(qt(goal.text)),
                       "", "goal");
  text->setMinimumWidth(1);
  QPushButton* change = button(
      tr("Change…"), QString("change-goal-%1").arg(place), [this, goal] { edit(goal); }, "quiet");
  change->setAccessibleName(tr("Change goal %1").arg(place));
  return row({{column({text, label(about.join("  ·  "), "hint", "goal-about")}, 0), 1}, change});
}

QWidget* MilestonesView::row_for(const std::vector<db::Score>& scores) {
  const auto in_words = [](const db::Score& score) {
    return tr("%1 on %2", "a score, and its day")
        .arg(review::score_text(score.value), review::day(score.taken_on));
  };
  std::vector<std::tuple<QString, QString, Action>> entries;
  for (const db::Score& score : scores)
    entries.emplace(entries.begin(), in_words(score), QString("score-%1").arg(number(score.id)),
                    [this, score] { edit(score); });
  const QString title = review::scale_title(scores.front().scale);
  QPushButton* change = menu_button(tr("Change"), "change-score", entries);
  set_kind(change, "quiet");
  change->setAccessibleName(tr("Change a score in %1").arg(title));
  const QString course =
      scores.size() == 1
          ? in_words(scores.front())
          : tr("From %1 to %2").arg(in_words(scores.front()), in_words(scores.back()));
  QLabel* name = label(title);
  name->setMinimumWidth(1);
  return row({{column({name, label(course, "hint", "outside-scores")}, 0), 1}, change});
}

}  // namespace limn::ui
