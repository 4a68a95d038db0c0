#include "studio/ui/plan/layer_panel.h"

#include "shared/model/built_in.h"
#include "shared/model/strategy.h"
#include "studio/app/own_models.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

LayerPanel::LayerPanel() : layers_(new QGridLayout), models_(new QGridLayout) {
  QPushButton* add = button(tr("Add a model…"), "add-model", "quiet");
  connect(add, &QPushButton::clicked, this, &LayerPanel::model_asked);
  auto* heading = new QHBoxLayout;
  heading->addWidget(label(tr("Your own models"), "heading"), 1);
  heading->addWidget(add);

  layers_->setColumnStretch(0, 2);
  layers_->setColumnStretch(1, 3);
  models_->setColumnStretch(0, 1);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->addLayout(layers_);
  column->addSpacing(6);
  column->addLayout(heading);
  column->addLayout(models_);
}

void LayerPanel::show_layers(const v1::Scene& scene, const v1::Strategy& strategy) {
  clear(layers_);
  for (int row = 0; const v1::Layer& layer : scene.layers()) {
    const QString title = capitalised(layer.name());
    QComboBox* presets = choice(tr("Preset for %1").arg(title), "preset-" + qt(layer.name()));
    for (const v1::Preset& preset : model::built_in_presets()) {
      presets->addItem(qt(preset.title()), qt(preset.name()));
      presets->setItemData(presets->count() - 1, qt(preset.description()), Qt::ToolTipRole);
    }
    presets->setCurrentIndex(
        presets->findData(qt(model::preset_of(strategy, layer.name()).name())));
    connect(presets, &QComboBox::activated, this, [this, name = layer.name()](int index) {
      Q_EMIT preset_chosen(name, model::built_in_presets()[index]);
    });
    layers_->addWidget(label(title), row, 0);
    layers_->addWidget(presets, row++, 1);
  }
}

void LayerPanel::show_models(const v1::Scene& scene) {
  clear(models_);
  int row = 0;
  for (int index = 0; index < scene.objects_size(); ++index) {
    const v1::Object& object = scene.objects(index);
    if (!app::is_own_model(object)) continue;
    QLabel* name = label(qt(object.name()));
    name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QComboBox* layers =
        choice(tr("Layer of %1").arg(qt(object.name())), "layer-of-" + qt(object.name()));
    for (const v1::Layer& layer : scene.layers())
      layers->addItem(capitalised(layer.name()), qt(layer.name()));
    layers->setCurrentIndex(layers->findData(qt(object.layer())));
    connect(layers, &QComboBox::activated, this, [this, index, layers] {
      Q_EMIT layer_chosen(index, layers->currentData().toString().toStdString());
    });
    QPushButton* remove = button("×", "remove-" + qt(object.name()), "quiet");
    remove->setAccessibleName(tr("Remove %1").arg(qt(object.name())));
    remove->setToolTip(tr("Remove this model from the exercise"));
    connect(remove, &QPushButton::clicked, this, [this, index] { Q_EMIT removal_asked(index); });

    models_->addWidget(name, row, 0);
    models_->addWidget(layers, row, 1);
    models_->addWidget(remove, row++, 2);
  }
  if (row == 0)
    models_->addWidget(
        label(tr("A model that you add stays in this exercise, for every patient."), "hint"));
}

}  // namespace limn::ui
