#pragma once

#include <QWidget>

#include "limn/v1/preset.pb.h"

class QGridLayout;
class QLabel;

namespace limn::ui {

/// A button for each strategy, so that a whole look is one click away.
class StrategyButtons : public QWidget {
  Q_OBJECT

 public:
  enum class Keys { kNone, kNumbers };

  /// With numbers, the first nine answer to their keys for as long as `page` is shown.
  explicit StrategyButtons(Keys keys = Keys::kNone, QWidget* page = nullptr);

  void offer(std::vector<v1::Strategy> strategies);
  /// Marks the strategy that is in force, and describes it.
  void mark(const v1::Strategy& strategy);

 Q_SIGNALS:
  void chosen(const limn::v1::Strategy& strategy);

 private:
  Keys keys_;
  std::vector<v1::Strategy> strategies_;
  QGridLayout* grid_;
  QLabel* description_;
};

}  // namespace limn::ui
