#pragma once

#include <QWidget>

#include "studio/app/progress.h"

class QLabel;
class QPushButton;

namespace limn::ui {

class PlainHold;

/// What the therapist must know just now. The messages pile up from the foot, where the one button
/// keeps its place.
class LiveAlerts : public QWidget {
  Q_OBJECT

 public:
  explicit LiveAlerts(PlainHold& hold);

  void show_state(const app::Progress& progress, bool is_stopping);

 private:
  PlainHold& hold_;
  QLabel* reprojecting_;
  QLabel* leaning_;
  QLabel* status_;
  QLabel* held_;
  QPushButton* lift_;
};

}  // namespace limn::ui
