#include "shared/assets/import.h"

#include "shared/assets/gltf/reader.h"
#include "shared/assets/interchange/formats.h"
#include "shared/base/text.h"

namespace limn::assets {
namespace {

auto reader_for(const Path& file) {
  const std::string extension = lower_case(file.extension().string());
  if (extension == ".gltf" || extension == ".glb") return gltf::read;
  if (extension == ".obj") return interchange::read_obj;
  if (extension == ".fbx") return interchange::read_fbx;
  if (extension == ".stl") return interchange::read_stl;
  fail("Limn reads .gltf, .glb, .obj, .fbx and .stl models");
}

}  // namespace

Imported import_model(const Path& file, const OnProgress& progress) {
  const OnProgress report = progress ? progress : [](double /*done*/) {};
  report(0);
  const std::string bytes = read_file(file, kMaxModelBytes);
  try {
    const auto read = reader_for(file);
    if (bytes.empty()) fail("the file is empty");

    Imported imported = read(bytes, std::filesystem::absolute(file), report);
    if (imported.model.parts.empty()) fail("it holds no triangles to draw");
    report(1);
    return imported;
  } catch (const Cancelled&) {
    throw;
  } catch (const Error& error) {
    fail("{}: {}", file.string(), error.what());
  }
}

}  // namespace limn::assets
