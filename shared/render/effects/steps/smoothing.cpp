#include "shared/render/effects/steps/smoothing.h"

namespace limn::render::effects {

ImageId smooth(Chain& chain, const std::string& name, int use, Stage stage, ImageId flow,
               PresetTest wanted_by) {
  const ImageId lab =
      chain.add({name + " Lab", "smooth_lab", {chain.surfaces().colour}, stage, kWords, {use}});
  const ImageId across =
      chain.add({name + " across", "smooth_bilateral", {lab, flow}, stage, kWords, {use, 0}});
  return chain.add({name + " along",
                    "smooth_bilateral",
                    {across, flow},
                    stage,
                    kWords,
                    {use, 1},
                    std::move(wanted_by)});
}

}  // namespace limn::render::effects
