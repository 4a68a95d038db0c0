#pragma once

#include <QWidget>
#include <array>

#include "limn/v1/fit.pb.h"
#include "limn/v1/phrases.pb.h"
#include "shared/base/space.h"

class QComboBox;
class QFormLayout;
class QLabel;
class QSlider;
class QSpinBox;

namespace limn::ui {

class ReachChart;

/// The settings that suit an exercise to a patient's body, before a session or during one.
class FitPanel : public QWidget {
  Q_OBJECT

 public:
  explicit FitPanel(const std::vector<v1::Phrases>& languages);

  /// `usual_table_m` is where the table stands when the fit does not say.
  void show_fit(const v1::Fit& fit, float usual_table_m);
  /// A session's language cannot change while it runs.
  void hide_language();

 Q_SIGNALS:
  void changed(const limn::v1::Fit& fit);

 private:
  struct ArmControls {
    QComboBox* grasp;
    QSlider* threshold;
  };

  ArmControls add_arm(Side side);
  void edit(const std::function<void(v1::Fit&)>& change);

  v1::Fit fit_;
  bool is_showing_ = false;
  QFormLayout* form_;
  QComboBox* posture_;
  QSpinBox* table_;
  QComboBox* language_;
  std::array<ArmControls, 2> arms_{};
  ReachChart* chart_;
  QLabel* reach_note_;
};

}  // namespace limn::ui
