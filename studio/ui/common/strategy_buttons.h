#pragma once

#include <QWidget>

#include "limn/v1/preset.pb.h"

class QGridLayout;
class QLabel;

namespace limn::ui {

/// A button for each built-in strategy, so that a whole look is one click away.
class StrategyButtons : public QWidget {
  Q_OBJECT

 public:
  StrategyButtons();

  /// Offers `planned` too if it is not built in.
  void offer(const v1::Strategy& planned);
  /// Marks the strategy that is in force, and describes it.
  void mark(const v1::Strategy& strategy);

 Q_SIGNALS:
  void chosen(const limn::v1::Strategy& strategy);

 private:
  QGridLayout* grid_;
  QLabel* description_;
};

}  // namespace limn::ui
