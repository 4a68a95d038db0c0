#include "studio/cli/look_options.h"

#include "shared/model/built_in.h"
#include "shared/model/exercise.h"
#include "shared/model/strategy.h"
#include "studio/app/presets.h"

namespace limn::cli {

v1::Strategy LookOptions::resolve(const v1::Scene& scene, const assets::Store& store) const {
  v1::Strategy result = model::built_in_strategy(strategy);
  for (const auto& [layer, preset] : presets) {
    model::layer_index(scene, layer);
    model::set_preset(result, layer, app::find_preset(store, preset));
  }
  return result;
}

}  // namespace limn::cli
