#include "studio/ui/common/strategy_buttons.h"

#include <QShortcut>

#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

constexpr std::size_t kKeys = 9;
constexpr int kColumns = 3;

QString button_name(const v1::Strategy& strategy) { return "strategy-" + qt(strategy.name()); }

}  // namespace

StrategyButtons::StrategyButtons(Keys keys, QWidget* page)
    : keys_(keys), description_(label({}, "hint")) {
  auto* buttons = new QWidget;
  grid_ = new QGridLayout(buttons);
  grid_->setContentsMargins({});
  grid_->setSpacing(5);
  description_->setMinimumHeight(50);
  description_->setAlignment(Qt::AlignTop);
  fill(this, column({buttons, description_}, 6));
  for (std::size_t i = 0; keys == Keys::kNumbers && i < kKeys; ++i) {
    new QShortcut(QKeySequence(QString::number(i + 1)), page, [this, i] {
      if (i < strategies_.size()) Q_EMIT chosen(strategies_[i]);
    });
  }
}

void StrategyButtons::offer(std::vector<v1::Strategy> strategies) {
  strategies_ = std::move(strategies);
  clear(grid_);
  for (int i = 0; const v1::Strategy& strategy : strategies_) {
    const QString key =
        keys_ == Keys::kNumbers && std::cmp_less(i, kKeys) ? QString("%1  ").arg(i + 1) : "";
    QPushButton* added =
        option_button(key + content(strategy.title()), button_name(strategy),
                      content(strategy.title()) + ". " + content(strategy.description()),
                      [this, strategy] { Q_EMIT chosen(strategy); });
    grid_->addWidget(added, i / kColumns, i % kColumns);
    ++i;
  }
}

void StrategyButtons::mark(const v1::Strategy& strategy) {
  for (QPushButton* each : findChildren<QPushButton*>())
    each->setChecked(each->objectName() == button_name(strategy));
  description_->setText(strategy.description().empty() ? tr("Your own choice for each layer.")
                                                       : content(strategy.description()));
}

}  // namespace limn::ui
