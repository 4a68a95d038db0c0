#include "shared/assets/furniture_obj.h"

#include <map>
#include <span>

#include <assimp/postprocess.h>

#include "shared/assets/interchange/material.h"

namespace limn::assets {
namespace {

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

}  // namespace

Model read_furniture_obj(const std::string& name, const interchange::FileSource& source) {
  const std::unique_ptr<aiScene> scene =
      interchange::parse(name, source,
                         aiProcess_Triangulate | aiProcess_GenSmoothNormals |
                             aiProcess_JoinIdenticalVertices | aiProcess_FlipUVs);

  Model model;
  std::map<std::string, std::optional<interchange::Texture>> textures;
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
      if (auto bytes = is_new ? source(file.C_Str()) : std::nullopt) {
        entry->second = interchange::add_texture(model, std::move(*bytes));
      }
      if (entry->second) {
        diffuse = aiColor3D(1);  // In OBJ files, a texture replaces the colour.
        interchange::set_colour_texture(material, *entry->second);
      }
    }
    if (opacity < 1) material.set_alpha(v1::Material::BLEND);
    model.add(convert(*mesh, to_rgba({diffuse.r, diffuse.g, diffuse.b}, opacity)), material);
  }
  return model;
}

}  // namespace limn::assets
