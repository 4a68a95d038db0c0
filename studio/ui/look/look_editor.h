#pragma once

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"
#include "studio/ui/common/editor.h"

namespace limn::ui {

class EffectPanel;
class LookPreview;
class PresetGallery;
class RulePanel;

/// Layers, settings and preview, after Quintana et al. (2024, Fig. 10). It edits one strategy.
class LookEditor : public Editor {
  Q_OBJECT

 public:
  enum class Purpose { kLibrary, kPlan };

  explicit LookEditor(const Context& with);

  void open(const v1::Exercise& exercise, const v1::Strategy& strategy, Purpose purpose);

 Q_SIGNALS:
  /// For the plan that it was opened from.
  void used(const limn::v1::Strategy& strategy);

 private:
  QWidget* make_menu();
  void read_library();
  void show_strategy();
  void set_layer_preset(const v1::Preset& preset, const std::string& what = {});
  std::string layer() const;
  void open_saved(const std::string& name);
  void choose_picture(const std::function<void(std::string)>& chosen);

  void save(const Action& then) override;
  void save_as_copy(const Action& then);
  void save_preset();
  /// Each under a title that is settled first. The preset is put on the chosen layer.
  void add_to_library(const v1::Strategy& strategy, const Action& then);
  void add_to_library(const v1::Preset& preset);
  /// Saves it, as a new one if it has no name, and returns it as it was saved.
  template <typename Kind>
  Kind store(Kind saved);
  QStringList effects_of_replacing(const std::string& strategy) const;
  void import_file(const Path& file);
  void remove();
  void remove_preset();

  DocumentOf<v1::Strategy> document_;
  v1::Exercise exercise_;
  std::vector<v1::Exercise> exercises_;
  std::vector<v1::Strategy> strategies_;
  std::vector<v1::Preset> presets_;

  QComboBox* strategy_choice_;
  QComboBox* exercise_choice_;
  QListWidget* layers_;
  EffectPanel* effects_;
  RulePanel* rules_;
  QLabel* help_;
  LookPreview* preview_;
  PresetGallery* gallery_;
  QPushButton* use_;
};

}  // namespace limn::ui
