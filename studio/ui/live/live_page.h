#pragma once

#include <QWidget>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"

class QLabel;

namespace limn::ui {

class PictureView;
class StationLink;
class StrategyButtons;

/// The patient's view while a session runs, and the controls that act on it.
class LivePage : public QWidget {
  Q_OBJECT

 public:
  explicit LivePage(StationLink& link);

  /// Clears the last session, and waits for this one to start.
  void expect(const v1::Exercise& exercise, const v1::Strategy& strategy);

 private:
  PictureView* view_;
  QWidget* controls_;
  QLabel* title_;
  QLabel* simulated_;
  QLabel* time_;
  QLabel* score_;
  StrategyButtons* strategies_;
};

}  // namespace limn::ui
