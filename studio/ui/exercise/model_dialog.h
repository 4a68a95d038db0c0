#pragma once

#include "studio/app/own_models.h"
#include "studio/ui/common/import_dialog.h"

namespace limn::ui {

/// Reads a model file, and asks for its units if its size is unlikely.
class ModelDialog : public ImportDialog {
  Q_OBJECT

 public:
  ModelDialog(QWidget* parent, const assets::Store& store, const Path& file,
              std::function<void(app::StoredModel)> done);

 private:
  void take(const app::StoredModel& model);
  void finish(float metres_per_unit);

  std::function<void(app::StoredModel)> done_;
  app::StoredModel model_;
  QComboBox* units_;
  QPushButton* confirm_;
};

}  // namespace limn::ui
