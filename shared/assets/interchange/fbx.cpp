#include <cmath>
#include <cstring>

#include "shared/assets/importing.h"
#include "shared/assets/interchange/fbx_structure.h"
#include "shared/assets/interchange/formats.h"
#include "shared/assets/interchange/parser.h"
#include "shared/assets/interchange/scene.h"
#include "shared/base/text.h"

namespace limn::assets::interchange {
namespace {

std::string checked(std::string_view bytes, const OnProgress& progress) {
  if (bytes.starts_with("Kaydara FBX Binary")) {
    check_binary_fbx(bytes);
    return std::string(bytes);
  }
  std::string text = decode_text(bytes);
  if (text.find("FBXHeaderExtension") == std::string::npos) fail("it is not an FBX file");
  check_text_fbx(text, progress);
  return text;
}

std::unique_ptr<aiScene> parse_fbx(std::string_view bytes, const OnProgress& progress) {
  try {
    return parse_bytes("model.fbx", checked(bytes, part_of(progress, 0, 0.2)),
                       part_of(progress, 0.2, 1));
  } catch (const Error& error) {
    if (std::strstr(error.what(), "old format version") == nullptr) throw;
    fail("it is older than FBX 2011; export it again in a newer version");
  }
}

template <typename Value>
Value setting(const aiScene& scene, const char* key, Value usual) {
  if (scene.mMetaData != nullptr) scene.mMetaData->Get(key, usual);
  return usual;
}

}  // namespace

Imported read_fbx(std::string_view bytes, const Path& file, const OnProgress& progress) {
  constexpr std::int32_t kAxisY = 1;
  constexpr std::int32_t kAxisZ = 2;
  const std::unique_ptr<aiScene> scene = parse_fbx(bytes, part_of(progress, 0, 0.6));

  Imported imported{.z_up = setting(*scene, "UpAxis", kAxisY) == kAxisZ};
  const float unit_cm = setting(*scene, "UnitScaleFactor", 1.0F);
  if (unit_cm > 0 && std::isfinite(unit_cm)) imported.metres_per_unit = unit_cm / 100;
  add_scene(imported, *scene, file.parent_path(), part_of(progress, 0.6, 1));
  return imported;
}

}  // namespace limn::assets::interchange
