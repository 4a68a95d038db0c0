#pragma once

#include "limn/v1/fit.pb.h"
#include "limn/v1/phrases.pb.h"
#include "shared/base/space.h"
#include "studio/ui/common/form.h"

class QLabel;

namespace limn::ui {

class ReachChart;

/// The settings that suit an exercise to a patient's body, before a session or during one.
class FitPanel : public Form {
  Q_OBJECT

 public:
  /// A running session's language cannot change, so it is given none to choose from.
  explicit FitPanel(const std::vector<v1::Phrases>& languages);

  /// `table_m` is where the table stands with this fit.
  void show_fit(const v1::Fit& fit, float table_m);

 Q_SIGNALS:
  void changed(const limn::v1::Fit& fit);

 private:
  void add_arm(const Subject& arm, const QString& title, const QString& name);

  v1::Fit fit_;
  float table_m_ = 0;
  ReachChart* chart_;
  QLabel* reach_note_;
};

}  // namespace limn::ui
