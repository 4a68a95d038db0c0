#pragma once

#include "studio/ui/common/form.h"
#include "studio/ui/exercise/layer_tree.h"

class QLabel;

namespace limn::ui {

class SceneView;

/// The settings of the object, layer or scan that is chosen.
class Inspector : public QWidget {
  Q_OBJECT

 public:
  Inspector(DocumentOf<v1::Exercise>& document, const SceneView& view);

  void show_selection(Selection selection);

 Q_SIGNALS:
  void chosen(limn::ui::Selection selection);
  void home_asked();

 private:
  void add_object_settings();
  void add_layer_settings();
  void add_scan_settings();
  void add_layer_choice(Form& form, const QString& name, const Binding<std::string>& layer);
  const v1::Object& object() const;
  bool edit(const std::function<void(v1::Scene&)>& change, const std::string& what = {});
  /// Makes a change after which something else is chosen.
  void edit_and_choose(Selection next, const std::function<void(v1::Scene&)>& change);

  DocumentOf<v1::Exercise>& document_;
  const SceneView& view_;
  Selection selection_;
  QLabel* hint_;
  Form* object_;
  Form* layer_;
  Form* scan_;
};

}  // namespace limn::ui
