#pragma once

#include "db/patients.h"
#include "limn/v1/preset.pb.h"
#include "studio/ui/common/editor.h"
#include "studio/ui/common/form.h"
#include "studio/ui/exercise/layer_tree.h"

class QStackedWidget;

namespace limn::ui {

class AdviceBar;
class Inspector;
class OwnerBar;
class SceneView;

/// Builds an exercise: its room, the roles of its objects, and its task.
class ExerciseEditor : public Editor {
  Q_OBJECT

 public:
  explicit ExerciseEditor(const Context& with);

  /// With an empty name, the first. A home that is added is at first taken for the `patient`'s.
  void open(const std::string& name, std::optional<db::PatientId> patient = {});

 private:
  enum class Part { kExercise, kHome };

  QWidget* make_viewport();
  QWidget* make_task_tab();
  QWidget* make_add_menu();
  void show_exercise();
  void choose(Selection selection);
  void add(const v1::Object& object);
  void import_model(const Path& file);
  void import_scan(const Path& file);
  void show_warnings(const std::vector<std::string>& warnings);
  void turn_to(Part part);

  void save(const Action& then) override;
  /// If not, it says why.
  bool can_be_saved();
  void save_as_copy(const Action& then);
  void start_new();
  /// Under a title that is settled first.
  void add_to_library(const v1::Exercise& exercise, const Action& then);
  /// Saves it, as a new one if it has no name, and returns it as it was saved.
  v1::Exercise store(v1::Exercise exercise);
  std::vector<Namesake> library() const;
  /// Who would notice if the exercise of that name were replaced by the one that is being edited.
  QStringList effects_of_replacing(const std::string& name) const;
  /// Nobody's, unless the exercise stands in a home.
  std::optional<db::PatientId> owner() const;
  void remove();

  DocumentOf<v1::Exercise> document_;
  Selection selection_;
  bool is_patients_view_ = false;
  /// Whether the therapist has been told whom saving affects, since the exercise was opened.
  bool is_warned_ = false;
  bool is_refused_ = false;
  std::vector<v1::Strategy> strategies_;
  std::optional<db::PatientId> patient_;

  QComboBox* exercise_choice_;
  LayerTree* tree_;
  SceneView* view_;
  Inspector* inspector_;
  Form* about_;
  Form* task_;
  AdviceBar* advice_;
  QAction* remove_ = nullptr;
  OwnerBar* owner_;
  QStackedWidget* parts_;
  QWidget* part_buttons_;
};

}  // namespace limn::ui
