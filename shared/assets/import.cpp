#include "shared/assets/import.h"

#include "shared/assets/gltf/reader.h"
#include "shared/base/error.h"
#include "shared/base/text.h"

namespace limn::assets {

Imported import_model(const Path& file) {
  const std::string bytes = read_file(file, kMaxModelBytes);
  return concerning(file.string(), [&] {
    const std::string extension = lower_case(file.extension().string());
    if (extension != ".gltf" && extension != ".glb") fail("Limn reads .gltf and .glb models");
    if (bytes.empty()) fail("the file is empty");

    Imported imported = gltf::read(bytes, std::filesystem::absolute(file).parent_path());
    if (imported.model.parts.empty()) fail("it holds no triangles to draw");
    return imported;
  });
}

}  // namespace limn::assets
