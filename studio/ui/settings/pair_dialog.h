#pragma once

#include "studio/ui/common/dialogs.h"
#include "studio/ui/common/worker.h"

namespace limn::ui {

/// Asks for a VR computer's address and code, and pairs with it.
class PairDialog : public Dialog {
  Q_OBJECT

 public:
  PairDialog(QWidget* parent, Path data_folder);

 Q_SIGNALS:
  /// One on this computer needs no code.
  void paired(const QString& name, bool needed_code);

 private:
  void pair();

  Path data_;
  QLineEdit* address_;
  QLineEdit* code_;
  QLineEdit* name_;
  QPushButton* confirm_;
  Worker worker_;
};

}  // namespace limn::ui
