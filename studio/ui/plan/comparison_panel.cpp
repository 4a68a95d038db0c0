#include "studio/ui/plan/comparison_panel.h"

#include <QListWidget>

#include "shared/model/session.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/form.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

ComparisonPanel::ComparisonPanel()
    : list_(list_widget(tr("Looks to compare"), "compared")),
      form_(new Form),
      length_(label({}, "well", "rounds")) {
  form_->number({tr("Trials in each turn"), "block",
                 tr("How many trials a look has before the next takes over.")},
                {1, 100, 1},
                {[this] { return comparison_.block_trials(); },
                 [this](double trials) {
                   v1::Comparison draft = comparison_;
                   draft.set_block_trials(static_cast<std::uint32_t>(trials));
                   Q_EMIT changed(draft);
                 }});
  form_->only_if([this] { return comparison_.strategies_size() > 1; });
  fill(this, column({label(tr("To learn which look suits this patient, tick two or more. They "
                              "take turns on the same targets, in a new order each session. "
                              "Progress shows the difference."),
                           "hint"),
                     {list_, 1},
                     form_,
                     length_}));
  connect(list_, &QListWidget::itemChanged, this, &ComparisonPanel::take_ticks);
}

void ComparisonPanel::offer(std::vector<v1::Strategy> strategies) {
  strategies_ = std::move(strategies);
  list_->clear();
  for (const v1::Strategy& strategy : strategies_) list_->addItem(translations::title(strategy));
}

void ComparisonPanel::show_comparison(const v1::Comparison& comparison, const v1::Task& task) {
  comparison_ = comparison;
  const QSignalBlocker quiet(list_);
  for (int i = 0; i < list_->count(); ++i) {
    const bool is_in =
        std::ranges::count(comparison.strategies(), strategies_[i].name(), &v1::Strategy::name) > 0;
    list_->item(i)->setCheckState(is_in ? Qt::Checked : Qt::Unchecked);
  }
  list_->viewport()->update();
  form_->refresh();
  length_->setVisible(comparison.strategies_size() > 1);
  length_->setText(length_of(task));
}

QString ComparisonPanel::length_of(const v1::Task& task) const {
  const std::uint32_t trials = model::in_whole_rounds(task, comparison_).repetitions();
  QString round = tr("A round gives each look one turn, and has %1 trials.")
                      .arg(model::round_trials(comparison_));
  if (trials == task.repetitions()) return round;
  return round + " " +
         tr("To end on a whole round, the exercise will have %1 trials in place of %2.")
             .arg(trials)
             .arg(task.repetitions());
}

void ComparisonPanel::take_ticks() {
  v1::Comparison draft = comparison_;
  draft.clear_strategies();
  for (int i = 0; i < list_->count(); ++i) {
    if (list_->item(i)->checkState() == Qt::Checked) *draft.add_strategies() = strategies_[i];
  }
  if (draft.block_trials() == 0) draft.set_block_trials(3);
  Q_EMIT changed(draft);
}

}  // namespace limn::ui
