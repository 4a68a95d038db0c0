#pragma once

#include <QWidget>

#include "db/patients.h"
#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"
#include "studio/app/workspace.h"
#include "studio/ui/common/worker.h"

class QComboBox;
class QLabel;

namespace limn::ui {

class Banner;
class FitPanel;
class LayerPanel;
class PreviewView;
class StrategyButtons;

/// A patient's exercise and its look, with a preview. Every change is saved as it is made.
class PlanPage : public QWidget {
  Q_OBJECT

 public:
  /// `headset` is shown above the Start button.
  PlanPage(app::Workspace& workspace, Banner& banner, QWidget* headset);

  void show_patient(db::PatientId patient);
  const v1::Exercise& exercise() const { return exercise_; }
  const v1::Strategy& strategy() const { return strategy_; }

 Q_SIGNALS:
  void start_asked();

 private:
  void show_exercise(const std::string& name);
  void change_strategy(const v1::Strategy& strategy);
  void change_exercise(const std::function<void(v1::Exercise&)>& edit);
  void show_preview();
  void import_model(const Path& file);
  /// Shows what goes wrong, instead of throwing it.
  void attempt(const std::function<void()>& work);

  app::Workspace& workspace_;
  Banner& banner_;
  db::PatientId patient_{};
  v1::Exercise exercise_;
  v1::Strategy strategy_;

  PreviewView* preview_;
  QComboBox* exercises_;
  QLabel* description_;
  StrategyButtons* strategies_;
  LayerPanel* layers_;
  FitPanel* fit_;
  Worker importer_;
};

}  // namespace limn::ui
