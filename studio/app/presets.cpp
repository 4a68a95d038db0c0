#include "studio/app/presets.h"

#include <algorithm>

#include "shared/assets/image.h"
#include "shared/model/built_in.h"
#include "shared/model/preset.h"

namespace limn::app {

v1::Preset find_preset(const assets::Store& store, const std::string& name_or_file) {
  const bool is_built_in =
      std::ranges::count(model::built_in_presets(), name_or_file, &v1::Preset::name) > 0;
  const bool is_file = name_or_file.find_first_of("./") != std::string::npos ||
                       std::filesystem::is_regular_file(name_or_file);
  if (is_built_in || !is_file) return model::built_in_preset(name_or_file);

  v1::Preset preset = model::read_preset(name_or_file);
  if (!preset.has_picture()) return preset;
  concerning(name_or_file + ": picture.image", [&] {
    if (preset.picture().image().empty()) fail("it must name a picture");
    const std::string bytes = read_file(Path(name_or_file).parent_path() / preset.picture().image(),
                                        assets::kMaxImageBytes);
    assets::decode_image(bytes);
    preset.mutable_picture()->set_image(store.put(bytes).text());
  });
  return preset;
}

}  // namespace limn::app
