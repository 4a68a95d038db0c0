#pragma once

#include "studio/ui/common/editor.h"
#include "studio/ui/common/form.h"
#include "studio/ui/exercise/layer_tree.h"

namespace limn::ui {

class Inspector;
class SceneView;

/// Builds an exercise: its room, the roles of its objects, and its task.
class ExerciseEditor : public Editor {
  Q_OBJECT

 public:
  explicit ExerciseEditor(const Context& with);

  /// With an empty name, the first.
  void open(const std::string& name);

 private:
  QWidget* make_viewport();
  QWidget* make_task_tab();
  QWidget* make_add_menu();
  void show_exercise();
  void choose(Selection selection);
  void add(const v1::Object& object);
  void import_model(const Path& file);
  void save();
  void save_as_new();
  void remove();

  DocumentOf<v1::Exercise> document_;
  Selection selection_;
  bool is_patients_view_ = false;
  Form::Options strategies_;

  QComboBox* exercise_choice_;
  LayerTree* tree_;
  SceneView* view_;
  Inspector* inspector_;
  Form* about_;
  Form* task_;
  QLabel* lack_;
};

}  // namespace limn::ui
