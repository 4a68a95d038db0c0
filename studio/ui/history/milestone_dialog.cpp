#include "studio/ui/history/milestone_dialog.h"

#include <QCheckBox>
#include <QLineEdit>

#include "shared/base/error.h"
#include "studio/review/scales.h"

namespace limn::ui {
namespace {

db::Date present_day() { return review::to_date(QDate::currentDate()); }

[[noreturn]] void refuse_entry(const QString& why) { throw Error(why.toStdString()); }

}  // namespace

MilestoneDialog::MilestoneDialog(QWidget* parent, Owner owner, const db::Goal& goal)
    : Dialog(parent, goal.id == db::GoalId{} ? tr("Add a goal") : tr("Change the goal")),
      owner_(std::move(owner)) {
  const bool is_new = goal.id == db::GoalId{};
  QLineEdit* text =
      line_edit(tr("Goal"), "goal-text", tr("For example: lift a cup with the left hand"));
  text->setText(qt(goal.text));
  auto* set_on = new DateField(tr("Set on"), "goal-set", is_new ? present_day() : goal.set_on);
  make_score_fields(goal.scale, tr("Score to reach"), tr("None"));
  if (goal.target) score_->setText(review::score_text(*goal.target));
  auto* is_met = new QCheckBox(tr("The goal has been met"));
  is_met->setObjectName("goal-is-met");
  is_met->setChecked(goal.met_on.has_value());
  auto* met_on = new DateField(tr("Met on"), "goal-met", goal.met_on.value_or(present_day()));
  met_on->setEnabled(is_met->isChecked());
  connect(is_met, &QCheckBox::toggled, met_on, &QWidget::setEnabled);

  std::vector<Cell> body{labelled({text, set_on, scale_, scale_name_, score_, is_met, met_on})};
  if (!is_new)
    body.emplace_back(remove_button(tr("Remove this goal?"), qt(goal.text), [this, id = goal.id] {
      db::remove_goal(owner_.database, owner_.patient, id);
    }));
  complete(body, tr("Save"), [=, this] {
    if (text->text().trimmed().isEmpty()) refuse_entry(tr("Say what the goal is."));
    db::Goal changed{goal.id, text->text().toStdString(), date_in(set_on), {}, scale()};
    if (!changed.scale.empty()) changed.target = score();
    if (is_met->isChecked()) changed.met_on = date_in(met_on);
    if (changed.met_on.value_or(changed.set_on) < changed.set_on)
      refuse_entry(tr("A goal cannot be met before it is set."));
    db::save_goal(owner_.database, owner_.patient, changed);
    owner_.changed();
  });
}

MilestoneDialog::MilestoneDialog(QWidget* parent, Owner owner, const db::Score& score)
    : Dialog(parent, score.id == db::ScoreId{} ? tr("Add a test score") : tr("Change the score")),
      owner_(std::move(owner)) {
  const bool is_new = score.id == db::ScoreId{};
  make_score_fields(score.scale, tr("Score"));
  if (!is_new) score_->setText(review::score_text(score.value));
  auto* taken_on =
      new DateField(tr("Taken on"), "score-date", is_new ? present_day() : score.taken_on);

  std::vector<Cell> body{labelled({scale_, scale_name_, score_, taken_on})};
  if (!is_new)
    body.emplace_back(remove_button(
        tr("Remove this score?"),
        tr("%1: %2 on %3")
            .arg(review::scale_title(score.scale), score_->text(), review::day(score.taken_on)),
        [this, id = score.id] { db::remove_score(owner_.database, owner_.patient, id); }));
  complete(body, tr("Save"), [=, this, id = score.id] {
    db::save_score(owner_.database, owner_.patient,
                   {id, scale(), this->score(), date_in(taken_on)});
    owner_.changed();
  });
}

void MilestoneDialog::make_score_fields(const std::string& scale, const QString& title,
                                        const QString& none) {
  scale_ = choice(tr("Test"), "scale");
  scale_name_ = line_edit(tr("Name of the test"), "scale-name", tr("Only for another test"));
  score_ = line_edit(title, "score-value");
  const auto offer = [this](const std::string& name) {
    if (!name.empty() && scale_->findData(qt(name)) < 0)
      scale_->addItem(review::scale_title(name), qt(name));
  };
  if (!none.isEmpty()) scale_->addItem(none, "");
  for (const review::Scale& each : review::known_scales()) offer(each.name);
  for (const db::Score& each : owner_.milestones.scores) offer(each.scale);
  for (const db::Goal& each : owner_.milestones.goals) offer(each.scale);
  scale_->addItem(tr("Another test"));
  scale_->setCurrentIndex(std::max(scale_->findData(qt(scale)), 0));

  const auto follow = [this] {
    const QVariant name = scale_->currentData();
    const review::Scale* known = review::known_scale(name.toString().toStdString());
    scale_name_->setEnabled(!name.isValid());
    score_->setEnabled(!name.isValid() || !name.toString().isEmpty());
    score_->setPlaceholderText(
        known == nullptr ? QString() : tr("0 to %1").arg(review::score_text(known->most)));
  };
  connect(scale_, &QComboBox::currentIndexChanged, this, follow);
  follow();
}

std::string MilestoneDialog::scale() const {
  if (scale_->currentData().isValid()) return scale_->currentData().toString().toStdString();
  const std::string name = scale_name_->text().simplified().toStdString();
  if (name.empty()) refuse_entry(tr("Give the name of the test."));
  const review::Scale* known = review::known_scale(name);
  return known == nullptr ? name : known->name;
}

double MilestoneDialog::score() const {
  // Either decimal mark will do, as no score has thousands to set apart.
  bool is_number = false;
  const double value = score_->text().trimmed().replace(',', '.').toDouble(&is_number);
  if (!is_number || !std::isfinite(value)) refuse_entry(tr("Give the score as a number."));
  const review::Scale* known = review::known_scale(scale());
  if (known != nullptr && !known->allows(value))
    refuse_entry((known->is_whole ? tr("%1 is scored in whole numbers from 0 to %2.")
                                  : tr("%1 is scored from 0 to %2."))
                     .arg(content(known->name), review::score_text(known->most)));
  return value;
}

db::Date MilestoneDialog::date_in(const DateField* field) {
  constexpr std::chrono::year kEarliest{1950};
  const std::optional<db::Date> date = field->date();
  if (!date || *date > present_day() || date->year() < kEarliest)
    refuse_entry(tr("%1: give a day that has come, such as %2.")
                     .arg(field->accessibleName(), review::day(present_day())));
  return *date;
}

QWidget* MilestoneDialog::remove_button(const QString& question, const QString& what,
                                        const Action& remove) {
  const auto ask = [=, this] {
    ask_to_confirm(this, question, what, tr("Remove"), [=, this] {
      remove();
      owner_.changed();
      accept();
    });
  };
  return row({button(tr("Remove…"), "remove-milestone", ask, "quiet"), kGap});
}

}  // namespace limn::ui
