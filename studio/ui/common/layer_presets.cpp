#include "studio/ui/common/layer_presets.h"

#include "shared/model/strategy.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/form.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

LayerPresets::LayerPresets() { (new QVBoxLayout(this))->setContentsMargins({}); }

void LayerPresets::offer(const v1::Scene& scene, std::vector<v1::Preset> presets) {
  presets_ = std::move(presets);
  clear(layout());
  layout()->addWidget(form_ = new Form);
  for (const v1::Layer& each : scene.layers()) {
    const std::string& layer = each.name();
    const auto options = [this, layer] {
      Form::Options all;
      for (const v1::Preset& preset : presets_)
        all.emplace_back(translations::title(preset), preset.name());
      const std::string& chosen = model::preset_of(strategy_, layer).name();
      if (std::ranges::count(presets_, chosen, &v1::Preset::name) == 0)
        all.emplace_back(tr("Adjusted by you"), chosen);
      return all;
    };
    const auto choose = [this, layer](const std::string& name) {
      const auto found = std::ranges::find(presets_, name, &v1::Preset::name);
      if (found == presets_.end()) return;
      v1::Strategy strategy = strategy_;
      model::set_preset(strategy, layer, *found);
      Q_EMIT changed(strategy);
    };
    form_->choice(
        {layer_title(layer), "preset-" + qt(layer), tr("The style in which this part is drawn.")},
        options, {[this, layer] { return model::preset_of(strategy_, layer).name(); }, choose});
  }
}

void LayerPresets::show_strategy(const v1::Strategy& strategy) {
  strategy_ = strategy;
  if (form_ != nullptr) form_->refresh();
}

}  // namespace limn::ui
