#include "studio/ui/common/import_dialog.h"

#include <QProgressBar>

namespace limn::ui {

ImportDialog::ImportDialog(QWidget* parent, const QString& title, const Path& file)
    : Dialog(parent, title),
      text_(label(tr("Reading %1…").arg(qt(file.filename().string())))),
      progress_(new QProgressBar),
      status_(column({text_, progress_}, 12)) {
  progress_->setTextVisible(false);
  progress_->setAccessibleName(tr("Progress"));

  // It stays until the reader has let go, so that closing it never makes the window wait.
  setAttribute(Qt::WA_DeleteOnClose, false);
  connect(this, &QDialog::finished, this, [this] {
    is_cancelled_ = true;
    worker_.run([this] { return [this] { deleteLater(); }; });
  });
}

void ImportDialog::read(const QString& failure,
                        const std::function<Worker::Then(const OnProgress&)>& job) {
  connect(&worker_, &Worker::failed, this, [=, this](const QString& problem) {
    say(failure);
    show_problem(problem);
  });
  worker_.run([this, job] {
    const auto report = [this, shown = 0](double share) mutable {
      if (is_cancelled_) throw Cancelled();
      const int percent = qRound(100 * share);
      if (std::exchange(shown, percent) != percent)
        worker_.post([this, percent] { progress_->setValue(percent); });
    };
    return [this, then = job(report)] {
      if (!is_cancelled_) then();
    };
  });
}

void ImportDialog::say(const QString& text) {
  progress_->hide();
  text_->setText(text);
}

}  // namespace limn::ui
