#include "studio/ui/common/strategy_buttons.h"

#include <algorithm>

#include "shared/model/built_in.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

QString button_name(const v1::Strategy& strategy) { return "strategy-" + qt(strategy.name()); }

}  // namespace

StrategyButtons::StrategyButtons() : grid_(new QGridLayout), description_(label({}, "hint")) {
  description_->setMinimumHeight(36);
  description_->setAlignment(Qt::AlignTop);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->addLayout(grid_);
  column->addWidget(description_);
  offer(model::built_in_strategy("plain"));
}

void StrategyButtons::offer(const v1::Strategy& planned) {
  std::vector<v1::Strategy> strategies = model::built_in_strategies();
  if (std::ranges::count(strategies, planned.name(), &v1::Strategy::name) == 0)
    strategies.push_back(planned);
  clear(grid_);
  for (int i = 0; const v1::Strategy& strategy : strategies) {
    QPushButton* added = button(qt(strategy.title()), button_name(strategy));
    added->setCheckable(true);
    connect(added, &QPushButton::clicked, this, [this, added, strategy] {
      added->toggle();  // It is marked when the change has happened, not when it is asked for.
      Q_EMIT chosen(strategy);
    });
    grid_->addWidget(added, i / 2, i % 2);
    ++i;
  }
  mark(planned);
}

void StrategyButtons::mark(const v1::Strategy& strategy) {
  for (QPushButton* each : findChildren<QPushButton*>())
    each->setChecked(each->objectName() == button_name(strategy));
  description_->setText(strategy.description().empty() ? tr("Your own choice for each layer.")
                                                       : qt(strategy.description()));
}

}  // namespace limn::ui
