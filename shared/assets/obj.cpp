#include "shared/assets/obj.h"

#include <algorithm>
#include <list>
#include <map>
#include <span>

#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include "shared/base/error.h"

namespace limn::assets {
namespace {

/// Lets the importer see the source's files and no others.
class SourceSystem : public Assimp::IOSystem {
 public:
  explicit SourceSystem(const FileSource& source) : source_(source) {}

  bool Exists(const char* name) const override { return source_(name).has_value(); }
  char getOsSeparator() const override { return '/'; }
  Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
    std::optional<std::string> bytes = source_(name);
    if (!bytes) return nullptr;
    const std::string& kept = opened_.emplace_back(std::move(*bytes));
    return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(kept.data()),
                                      kept.size());
  }
  void Close(Assimp::IOStream* stream) override { delete stream; }

 private:
  const FileSource& source_;
  std::list<std::string> opened_;
};

glm::vec3 to_glm(const aiVector3D& vector) { return {vector.x, vector.y, vector.z}; }

Mesh convert(const aiMesh& source, Rgba colour) {
  Mesh mesh;
  for (unsigned i = 0; i < source.mNumVertices; ++i) {
    const glm::vec3 uv =
        source.HasTextureCoords(0) ? to_glm(source.mTextureCoords[0][i]) : glm::vec3(0);
    mesh.vertices.push_back({to_glm(source.mVertices[i]), to_glm(source.mNormals[i]), uv, colour});
  }
  for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
    if (face.mNumIndices == 3)
      mesh.indices.insert(mesh.indices.end(), face.mIndices, face.mIndices + 3);
  }
  return mesh;
}

struct Texture {
  std::uint32_t index;
  bool has_holes;
};

std::optional<Texture> add_texture(Model& model, std::optional<std::string> bytes) {
  if (!bytes) return std::nullopt;
  const bool has_holes =
      std::ranges::any_of(decode_image(*bytes).pixels, [](Rgba pixel) { return pixel.a < 128; });
  model.images.push_back(std::move(*bytes));
  return Texture{static_cast<std::uint32_t>(model.images.size() - 1), has_holes};
}

}  // namespace

Model read_obj(const std::string& name, const FileSource& source) {
  Assimp::Importer importer;
  importer.SetIOHandler(new SourceSystem(source));
  importer.SetPropertyFloat("PP_GSN_MAX_SMOOTHING_ANGLE", 44);
  const aiScene* scene =
      importer.ReadFile(name, aiProcess_Triangulate | aiProcess_GenSmoothNormals |
                                  aiProcess_JoinIdenticalVertices | aiProcess_FlipUVs);
  if (scene == nullptr) fail("{}", importer.GetErrorString());

  Model model;
  std::map<std::string, std::optional<Texture>> textures;
  for (const aiMesh* mesh : std::span(scene->mMeshes, scene->mNumMeshes)) {
    if (!mesh->HasNormals()) continue;  // Points and lines.
    const aiMaterial& surface = *scene->mMaterials[mesh->mMaterialIndex];
    aiColor3D diffuse(0.8F);
    float opacity = 1;
    aiString file;
    surface.Get(AI_MATKEY_COLOR_DIFFUSE, diffuse);
    surface.Get(AI_MATKEY_OPACITY, opacity);

    v1::Material material = matte(0.7F);
    if (surface.GetTexture(aiTextureType_DIFFUSE, 0, &file) == AI_SUCCESS) {
      const auto [entry, is_new] = textures.try_emplace(file.C_Str());
      if (is_new) entry->second = add_texture(model, source(file.C_Str()));
      if (entry->second) {
        diffuse = aiColor3D(1);  // In OBJ files, a texture replaces the colour.
        material.set_colour_image(entry->second->index);
      }
      if (entry->second && entry->second->has_holes) {
        material.set_alpha(v1::Material::MASK);
        material.set_alpha_cutoff(0.5F);
        material.set_double_sided(true);
      }
    }
    if (opacity < 1) material.set_alpha(v1::Material::BLEND);
    model.add(convert(*mesh, to_rgba({diffuse.r, diffuse.g, diffuse.b}, opacity)), material);
  }
  return model;
}

}  // namespace limn::assets
