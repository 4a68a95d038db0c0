#pragma once

#include "limn/v1/exercise.pb.h"
#include "shared/assets/catalogue.h"
#include "studio/ui/common/dialogs.h"
#include "studio/ui/common/worker.h"

namespace limn::ui {

/// The installed furniture, with pictures and a search.
class CatalogueDialog : public Dialog {
  Q_OBJECT

 public:
  CatalogueDialog(QWidget* parent, const std::function<void(v1::Object)>& chosen);

 private:
  void search();

  std::vector<assets::CatalogueEntry> entries_;
  QLineEdit* search_;
  QListWidget* pieces_;
  QLabel* credit_;
  Worker worker_;
};

}  // namespace limn::ui
