#include "shared/assets/furniture.h"

#include <algorithm>
#include <map>
#include <memory>
#include <sstream>

#include <glm/ext/matrix_transform.hpp>
#include <meshoptimizer.h>
#include <zip.h>

#include "shared/assets/obj.h"
#include "shared/base/os.h"
#include "shared/base/text.h"

namespace limn::assets {
namespace {

/// Raise this when a change here should replace what is cached.
constexpr int kRecipe = 1;

struct Library {
  std::string_view folder;
  std::string_view archive;
  std::string_view licence;
};

constexpr std::array<Library, 4> kLibraries{{
    {"blendswap-cc-0", "BlendSwap-CC-0.sh3f", "CC0 1.0"},
    {"blendswap-cc-by", "BlendSwap-CC-BY.sh3f", "CC BY 3.0"},
    {"katorlegaz", "KatorLegaz.sh3f", "CC BY 3.0 US"},
    {"scopia", "Scopia.sh3f", "CC BY 3.0"},
}};

class Archive {
 public:
  explicit Archive(const Path& file)
      : zip_(zip_open(file.c_str(), ZIP_RDONLY, nullptr), zip_discard) {
    if (!zip_) fail("{} is damaged; install sweethome3d-furniture again", file.string());
  }

  std::optional<std::string> read(const Path& entry) const {
    const std::string name = entry.lexically_normal().generic_string();
    zip_stat_t status;
    if (zip_stat(zip_.get(), name.c_str(), 0, &status) != 0) return std::nullopt;
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(zip_.get(), status.index, 0), zip_fclose);
    std::string bytes(status.size, '\0');
    if (!file || zip_fread(file.get(), bytes.data(), bytes.size()) != std::ssize(bytes)) {
      fail("{} is damaged; install sweethome3d-furniture again", name);
    }
    return bytes;
  }

 private:
  std::unique_ptr<zip_t, decltype(&zip_discard)> zip_;
};

/// One piece's lines in a catalogue of "key#number=value" lines, which is in Latin-1.
class Entry {
 public:
  Entry(std::string catalogue, const std::string& model_path) : catalogue_(std::move(catalogue)) {
    const std::size_t equals = catalogue_.find("=/" + model_path);
    if (equals == std::string::npos) fail("the furniture package has no such piece");
    const std::size_t hash = catalogue_.rfind('#', equals);
    suffix_ = catalogue_.substr(hash, equals + 1 - hash);
  }

  std::string text(const std::string& key) const {
    const std::size_t line = catalogue_.find("\n" + key + suffix_);
    if (line == std::string::npos) return {};
    const std::size_t value = line + 1 + key.size() + suffix_.size();
    return from_latin1(trim(catalogue_.substr(value, catalogue_.find('\n', value) - value)));
  }

  glm::vec3 size_m() const {
    glm::vec3 size_cm(1);
    std::istringstream(text("width") + " " + text("height") + " " + text("depth")) >> size_cm.x >>
        size_cm.y >> size_cm.z;
    return size_cm / 100.0F;
  }

  glm::mat3 rotation() const {
    glm::mat3 matrix(1);
    std::istringstream rows(text("modelRotation"));
    for (int i = 0; i < 9 && !rows.str().empty(); ++i) rows >> matrix[i % 3][i / 3];
    return matrix;
  }

 private:
  std::string catalogue_;
  std::string suffix_;
};

void transform(Model& model, const glm::mat4& matrix) {
  for (Part& part : model.parts) part.mesh.transform(matrix);
}

void simplify(Model& model) {
  constexpr std::size_t kTriangleBudget = 2500;
  constexpr float kToleranceOfSize = 0.003F;
  const std::size_t total = model.triangle_count();
  const float tolerance_m = kToleranceOfSize * glm::length(model.bounds().size());
  if (total <= kTriangleBudget) return;

  for (Part& part : model.parts) {
    auto& [vertices, indices] = part.mesh;
    const float* positions = &vertices[0].position.x;
    const float extent_m = meshopt_simplifyScale(positions, vertices.size(), sizeof(Vertex));
    indices.resize(meshopt_simplify(
        indices.data(), indices.data(), indices.size(), positions, vertices.size(), sizeof(Vertex),
        indices.size() * kTriangleBudget / total, tolerance_m / extent_m));
    meshopt_optimizeVertexCache(indices.data(), indices.data(), indices.size(), vertices.size());
    vertices.resize(meshopt_optimizeVertexFetch(vertices.data(), indices.data(), indices.size(),
                                                vertices.data(), vertices.size(), sizeof(Vertex)));
  }
  std::erase_if(model.parts, [](const Part& part) { return part.mesh.indices.empty(); });
}

Model convert(const Path& archive_file, const Library& library, const std::string& id) {
  const Archive archive(archive_file);
  const std::string file_name = Path(id).filename().string() + ".obj";
  const Entry entry(archive.read("PluginFurnitureCatalog.properties").value_or(""),
                    id + "/" + file_name);

  Model model =
      read_obj(file_name, [&](const std::string& name) { return archive.read(Path(id) / name); });
  transform(model, entry.rotation());
  transform(model, glm::scale(glm::mat4(1), entry.size_m() / model.bounds().size()));
  simplify(model);
  model.credit =
      fmt::format("{} by {} ({})", entry.text("name"), entry.text("creator"), library.licence);
  return model;
}

}  // namespace

std::string furniture_model(const std::string& id) {
  return concerning(fmt::format("furniture \"{}\"", id), [&] {
    const auto* library =
        std::ranges::find(kLibraries, id.substr(0, id.find('/')), &Library::folder);
    if (library == kLibraries.end()) fail("the furniture package has no such library");
    const Path archive =
        Path(os::environment("LIMN_FURNITURE").value_or("/usr/share/sweethome3d/furniture")) /
        library->archive;
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(archive, error);
    if (error) fail("{} is missing; install the package sweethome3d-furniture", archive.string());

    const Path cached = cache_folder() / "furniture" /
                        content_hash(fmt::format("{} {} {}", id, size, kRecipe)).text();
    try {
      std::string bytes = read_file(cached, kMaxModelBytes);
      decode_model(bytes);
      return bytes;
    } catch (const Error&) {
      std::string bytes = encode_model(convert(archive, *library, id));
      write_file(cached, bytes);
      return bytes;
    }
  });
}

v1::Scene with_furniture_stored(v1::Scene scene, const Store& store) {
  std::map<std::string, std::string> hashes;
  for (v1::Object& object : *scene.mutable_objects()) {
    if (!object.has_furniture()) continue;
    std::string& hash = hashes[object.furniture()];
    if (hash.empty()) hash = store.put(furniture_model(object.furniture())).text();
    object.set_asset(hash);
  }
  return scene;
}

}  // namespace limn::assets
