#include "studio/cli/look_options.h"

#include "shared/model/exercise.h"
#include "shared/model/strategy.h"
#include "studio/app/library.h"

namespace limn::cli {

v1::Strategy LookOptions::resolve(const v1::Scene& scene, app::Workspace& workspace) const {
  auto result = app::find<v1::Strategy>(workspace, strategy);
  for (const auto& [layer, preset] : presets) {
    model::layer_index(scene, layer);
    model::set_preset(result, layer, app::find<v1::Preset>(workspace, preset));
  }
  return result;
}

void add_look(CLI::App& app, LookOptions& look) {
  app.add_option("--strategy", look.strategy, "See `limn strategies list`")->capture_default_str();
  add_for_layer(app, "--preset", "LAYER=NAME_OR_FILE", look.presets, "Change one layer's preset");
}

}  // namespace limn::cli
