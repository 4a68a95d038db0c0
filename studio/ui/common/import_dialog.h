#pragma once

#include <atomic>

#include "shared/base/progress.h"
#include "studio/ui/common/dialogs.h"
#include "studio/ui/common/worker.h"

class QProgressBar;

namespace limn::ui {

/// A dialog that reads a file off the GUI thread, with progress and Cancel.
class ImportDialog : public Dialog {
  Q_OBJECT

 public:
  ~ImportDialog() override { is_cancelled_ = true; }

 protected:
  ImportDialog(QWidget* parent, const QString& title, const Path& file);

  /// Text and a progress bar, for the dialog's body.
  QWidget* status() const { return status_; }
  /// What the job returns is done unless the dialog has been closed. If it throws, `failure` is
  /// said.
  void read(const QString& failure, const std::function<Worker::Then(const OnProgress&)>& job);
  /// In place of the progress.
  void say(const QString& text);

 private:
  QLabel* text_;
  QProgressBar* progress_;
  QWidget* status_;
  std::atomic<bool> is_cancelled_ = false;
  Worker worker_;
};

}  // namespace limn::ui
