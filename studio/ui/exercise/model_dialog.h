#pragma once

#include <atomic>

#include "studio/app/own_models.h"
#include "studio/ui/common/dialogs.h"
#include "studio/ui/common/worker.h"

class QProgressBar;

namespace limn::ui {

/// Reads a model file, with progress and Cancel, and asks for its units if its size is unlikely.
class ModelDialog : public Dialog {
  Q_OBJECT

 public:
  ModelDialog(QWidget* parent, const assets::Store& store, const Path& file,
              std::function<void(app::StoredModel)> done);
  ~ModelDialog() override { is_cancelled_ = true; }

 private:
  void take(const app::StoredModel& model);
  void finish(float metres_per_unit);

  std::function<void(app::StoredModel)> done_;
  app::StoredModel model_;
  QLabel* text_;
  QProgressBar* progress_;
  QComboBox* units_;
  QPushButton* confirm_;
  std::atomic<bool> is_cancelled_ = false;
  Worker worker_;
};

}  // namespace limn::ui
