#include "studio/ui/exercise/model_dialog.h"

#include <QProgressBar>

#include "shared/base/progress.h"
#include "shared/model/convert.h"

namespace limn::ui {

ModelDialog::ModelDialog(QWidget* parent, const assets::Store& store, const Path& file,
                         std::function<void(app::StoredModel)> done)
    : Dialog(parent, tr("Add a model")),
      done_(std::move(done)),
      text_(label(tr("Reading %1…").arg(qt(file.filename().string())))),
      progress_(new QProgressBar),
      units_(choice(tr("Units"), "units")) {
  progress_->setTextVisible(false);
  progress_->setAccessibleName(tr("Progress"));
  confirm_ = complete({text_, progress_, units_}, tr("Add"),
                      [this] { finish(units_->currentData().toFloat()); });
  confirm_->setEnabled(false);
  units_->hide();

  // It stays until the reader has let go, so that closing it never makes the window wait.
  setAttribute(Qt::WA_DeleteOnClose, false);
  connect(this, &QDialog::finished, this, [this] {
    is_cancelled_ = true;
    worker_.run([this] { return [this] { deleteLater(); }; });
  });
  connect(&worker_, &Worker::failed, this, [this](const QString& problem) {
    progress_->hide();
    text_->setText(tr("The model could not be added."));
    show_problem(problem);
  });
  worker_.run([this, store, file] {
    const auto report = [this, shown = 0](double share) mutable {
      if (is_cancelled_) throw Cancelled();
      const int percent = qRound(100 * share);
      if (std::exchange(shown, percent) != percent)
        worker_.post([this, percent] { progress_->setValue(percent); });
    };
    return [this, model = app::store_model(store, file, report)] { take(model); };
  });
}

void ModelDialog::take(const app::StoredModel& model) {
  if (is_cancelled_) return;
  model_ = model;
  if (!model.size_is_doubtful) {
    if (attempt([&] { finish(model.metres_per_unit); })) accept();
    return;
  }
  progress_->hide();
  text_->setText(
      tr("Its size seems unlikely, or the file does not give one. Which of these is right?"));
  const float longest =
      std::max({model.size_in_units.x, model.size_in_units.y, model.size_in_units.z});
  constexpr float kLikelyM = 0.4F;
  for (const auto& [unit, metres] : {std::pair{tr("in metres"), 1.0F},
                                     {tr("in centimetres"), 0.01F},
                                     {tr("in millimetres"), 0.001F},
                                     {tr("in inches"), 0.0254F},
                                     {tr("to fit the table"), 0.25F / longest}}) {
    const auto cm = [&, factor = metres](int axis) {
      return locale().toString(100 * factor * model.size_in_units[axis], 'f', 1);
    };
    units_->addItem(tr("%1 × %2 × %3 cm (%4)").arg(cm(0), cm(1), cm(2), unit), metres);
    const auto oddness = [&](float factor) {
      return std::abs(std::log(factor * longest / kLikelyM));
    };
    if (units_->count() < 4 && oddness(metres) < oddness(units_->currentData().toFloat()))
      units_->setCurrentIndex(units_->count() - 1);
  }
  units_->show();
  units_->setFocus();
  confirm_->setEnabled(true);
}

void ModelDialog::finish(float metres_per_unit) {
  const glm::vec3 size_m = glm::max(model_.size_in_units * metres_per_unit, 1e-4F);
  if (std::max({size_m.x, size_m.y, size_m.z}) > 100)
    fail("it would be over 100 m across; choose a smaller unit");
  model::assign(*model_.object.mutable_size_m(), size_m);
  done_(model_);
}

}  // namespace limn::ui
