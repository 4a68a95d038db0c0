#pragma once

#include <QWidget>

#include "limn/v1/fit.pb.h"

namespace limn::ui {

/// Each arm's reach, as seen from above the patient.
class ReachChart : public QWidget {
  Q_OBJECT

 public:
  ReachChart();

  void show_fit(const v1::Fit& fit);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  v1::Fit fit_;
};

}  // namespace limn::ui
