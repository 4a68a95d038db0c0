#pragma once

#include <QWidget>

#include "studio/ui/common/context.h"
#include "studio/ui/plan/plan_history.h"

class QComboBox;
class QListWidget;
class QPushButton;
class QTabWidget;

namespace limn::ui {

class ComparisonPanel;
class FitPanel;
class Form;
class LayerPresets;
class PictureView;
class StrategyButtons;

/// A patient's exercises in order, each with its look, and a preview. Every change is saved as it
/// is made, and can be undone.
class PlanPage : public QWidget {
  Q_OBJECT

 public:
  /// `headset` is shown beside the Start button.
  PlanPage(const Context& context, QWidget* headset);

  void show_patient(const db::Patient& patient);
  /// For the step that is chosen.
  void use_strategy(const v1::Strategy& strategy);
  void start();
  /// Makes Start the next stop of the Tab key after `control`, which is in the same window.
  void put_start_after(QWidget* control);

 Q_SIGNALS:
  void start_asked(const std::vector<limn::app::SessionRequest>& requests);
  void check_asked();
  void look_editor_asked(const limn::v1::Exercise& exercise, const limn::v1::Strategy& strategy);
  void exercise_editor_asked(const std::string& name);

 private:
  QWidget* make_steps();
  void add_shortcuts();
  /// Shows the plan as it is afterwards, whether or not that went well.
  void edit(const std::function<void()>& work);
  void change_exercise(const std::string& name);
  /// Changes the plan, and then chooses the step at `index`.
  void change_plan(int index, const std::function<void(db::Plan&)>& change);
  void change_step(const std::function<void(v1::Step&)>& change);
  void show_plan();
  void show_step();
  void draw_preview(const v1::Fit& fit);

  Context context_;
  db::Patient patient_;
  PlanHistory history_;
  /// The chosen step before a run of changes to its exercise, so that none on the way loses
  /// anything.
  std::optional<v1::Step> step_to_keep_;
  /// Of the chosen step.
  app::SessionRequest request_;
  std::vector<v1::Exercise> exercises_;
  std::string layers_offered_;
  std::array<std::string, 3> previewed_;

  PictureView* preview_;
  QListWidget* steps_;
  QComboBox* exercise_;
  std::array<QPushButton*, 3> step_buttons_{};
  StrategyButtons* strategies_;
  LayerPresets* layers_;
  Form* task_;
  ComparisonPanel* comparison_;
  FitPanel* fit_;
  QPushButton* repeat_;
  QPushButton* undo_ = nullptr;
  QPushButton* redo_ = nullptr;
  /// In the order of the Tab key.
  std::array<QWidget*, 4> starters_{};
  QTabWidget* tabs_;
};

}  // namespace limn::ui
