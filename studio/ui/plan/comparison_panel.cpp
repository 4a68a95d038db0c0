#include "studio/ui/plan/comparison_panel.h"

#include <QListWidget>
#include <QRandomGenerator>

#include "studio/ui/common/form.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

ComparisonPanel::ComparisonPanel()
    : list_(list_widget(tr("Strategies to compare"), "compared")), form_(new Form) {
  form_->number({tr("Trials in each turn"), "block",
                 tr("How many trials a strategy has before the next takes over.")},
                {1, 100, 1},
                {[this] { return comparison_.block_trials(); },
                 [this](double trials) {
                   v1::Comparison draft = comparison_;
                   draft.set_block_trials(static_cast<std::uint32_t>(trials));
                   Q_EMIT changed(draft);
                 }});
  form_->only_if([this] { return comparison_.strategies_size() > 1; });
  fill(this, column({label(tr("To learn which strategy suits this patient, tick two or more. They "
                              "take turns in a balanced order, and Progress shows how each went."),
                           "hint"),
                     {list_, 1},
                     form_}));
  connect(list_, &QListWidget::itemChanged, this, &ComparisonPanel::take_ticks);
}

void ComparisonPanel::offer(std::vector<v1::Strategy> strategies) {
  strategies_ = std::move(strategies);
  list_->clear();
  for (const v1::Strategy& strategy : strategies_) list_->addItem(content(strategy.title()));
}

void ComparisonPanel::show_comparison(const v1::Comparison& comparison) {
  comparison_ = comparison;
  const QSignalBlocker quiet(list_);
  for (int i = 0; i < list_->count(); ++i) {
    const bool is_in =
        std::ranges::count(comparison.strategies(), strategies_[i].name(), &v1::Strategy::name) > 0;
    list_->item(i)->setCheckState(is_in ? Qt::Checked : Qt::Unchecked);
  }
  list_->viewport()->update();
  form_->refresh();
}

void ComparisonPanel::take_ticks() {
  v1::Comparison draft = comparison_;
  draft.clear_strategies();
  for (int i = 0; i < list_->count(); ++i) {
    if (list_->item(i)->checkState() == Qt::Checked) *draft.add_strategies() = strategies_[i];
  }
  if (draft.block_trials() == 0) {
    draft.set_block_trials(3);
    draft.set_seed(QRandomGenerator::global()->generate());
  }
  Q_EMIT changed(draft);
}

}  // namespace limn::ui
