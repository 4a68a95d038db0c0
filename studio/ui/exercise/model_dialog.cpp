#include "studio/ui/exercise/model_dialog.h"

#include "shared/model/convert.h"

namespace limn::ui {

ModelDialog::ModelDialog(QWidget* parent, const assets::Store& store, const Path& file,
                         std::function<void(app::StoredModel)> done)
    : ImportDialog(parent, tr("Add a model"), file),
      done_(std::move(done)),
      units_(choice(tr("Units"), "units")) {
  confirm_ =
      complete({status(), units_}, tr("Add"), [this] { finish(units_->currentData().toFloat()); });
  confirm_->setEnabled(false);
  units_->hide();
  read(tr("The model could not be added."), [this, store, file](const OnProgress& progress) {
    return [this, model = app::store_model(store, file, progress)] { take(model); };
  });
}

void ModelDialog::take(const app::StoredModel& model) {
  model_ = model;
  if (!model.size_is_doubtful) {
    if (attempt([&] { finish(model.metres_per_unit); })) accept();
    return;
  }
  say(tr("Its size seems unlikely, or the file does not give one. Which of these is right?"));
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
