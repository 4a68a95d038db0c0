#include "shared/assets/interchange/scene.h"

#include <algorithm>
#include <span>

#include "shared/assets/importing.h"
#include "shared/assets/interchange/material.h"
#include "shared/assets/interchange/polygon.h"
#include "shared/assets/interchange/shading.h"

namespace limn::assets::interchange {
namespace {

struct Placement {
  const aiMesh* mesh;
  glm::mat4 world;
};

glm::vec3 to_glm(const aiVector3D& vector) { return {vector.x, vector.y, vector.z}; }

glm::mat4 to_glm(const aiMatrix4x4& m) {
  return {m.a1, m.b1, m.c1, m.d1, m.a2, m.b2, m.c2, m.d2,
          m.a3, m.b3, m.c3, m.d3, m.a4, m.b4, m.c4, m.d4};
}

void collect(const aiScene& scene, const aiNode& node, const glm::mat4& parent,
             std::vector<Placement>& placements) {
  const glm::mat4 world = parent * to_glm(node.mTransformation);
  for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) {
    if (index >= scene.mNumMeshes) fail("it is damaged: a mesh is not there");
    placements.push_back({scene.mMeshes[index], world});
  }
  for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) {
    collect(scene, *child, world, placements);
  }
}

std::size_t count_triangles(const aiMesh& mesh) {
  std::size_t count = 0;
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
    count += std::max(face.mNumIndices, 2U) - 2;
  }
  return count;
}

/// Some scanners write colours from 0 to 255.
float full_intensity(const aiMesh& mesh) {
  const auto is_beyond_one = [](const aiColor4D& c) { return std::max({c.r, c.g, c.b}) >= 2; };
  return mesh.HasVertexColors(0) &&
                 std::ranges::any_of(std::span(mesh.mColors[0], mesh.mNumVertices), is_beyond_one)
             ? 255
             : 1;
}

std::vector<Vertex> read_vertices(const aiMesh& source, const Surface& surface) {
  const float full = full_intensity(source);
  std::vector<Vertex> vertices(source.mNumVertices);
  for (unsigned i = 0; i < source.mNumVertices; ++i) {
    Vertex& vertex = vertices[i];
    vertex.position = to_glm(source.mVertices[i]);
    if (source.HasNormals()) vertex.normal = to_glm(source.mNormals[i]);
    if (source.HasTextureCoords(0)) {
      const glm::vec2 uv =
          glm::vec2(to_glm(source.mTextureCoords[0][i])) * surface.uv_scale + surface.uv_offset;
      vertex.uv = {uv.x, 1 - uv.y};
    }
    const aiColor4D tint = source.HasVertexColors(0) ? source.mColors[0][i] / full : aiColor4D(1);
    vertex.colour =
        to_rgba(glm::vec3(surface.colour) * glm::vec3(tint.r, tint.g, tint.b), surface.colour.a);
  }
  return vertices;
}

struct Geometry {
  Mesh faces;
  /// The vertices of points and lines.
  Mesh loose;
};

Geometry read_geometry(const aiMesh& source, const Surface& surface, const OnProgress& progress) {
  constexpr unsigned kFacesPerReport = 20'000;
  Geometry geometry{{read_vertices(source, surface)}};
  for (unsigned i = 0; i < source.mNumFaces; ++i) {
    if (i % kFacesPerReport == 0) progress(fraction(i, source.mNumFaces));
    const std::span corners(source.mFaces[i].mIndices, source.mFaces[i].mNumIndices);
    for (const unsigned corner : corners) {
      if (corner >= source.mNumVertices)
        fail("it is damaged: a face uses a vertex that is not there");
      if (corners.size() < 3) geometry.loose.vertices.push_back(geometry.faces.vertices[corner]);
    }
    add_polygon(geometry.faces, corners);
  }
  return geometry;
}

void add_mesh(Imported& imported, const Placement& placement, const Surface& surface,
              const OnProgress& progress) {
  auto [faces, loose] = read_geometry(*placement.mesh, surface, part_of(progress, 0, 0.3));
  if (!loose.vertices.empty()) add_part(imported, {std::move(loose)}, placement.world);
  if (faces.indices.empty()) return;
  fill_in_normals(faces, part_of(progress, 0.3, 0.7));
  weld(faces);
  progress(0.9);
  add_part(imported, {std::move(faces), surface.material}, placement.world);
}

}  // namespace

void add_scene(Imported& imported, const aiScene& scene, const Path& folder,
               const OnProgress& progress) {
  std::vector<Placement> placements;
  if (scene.mRootNode != nullptr) collect(scene, *scene.mRootNode, glm::mat4(1), placements);

  std::size_t triangles = 0;
  std::size_t vertices = 0;
  for (const Placement& placement : placements) {
    check_triangle_count(triangles += count_triangles(*placement.mesh));
    check_vertex_count(vertices += placement.mesh->mNumVertices);
  }

  MaterialReader materials(scene, folder, imported);
  std::size_t done = 0;
  for (const Placement& placement : placements) {
    const double from = fraction(done, vertices);
    done += placement.mesh->mNumVertices;
    add_mesh(imported, placement, materials.read(*placement.mesh),
             part_of(progress, from, fraction(done, vertices)));
  }
}

}  // namespace limn::assets::interchange
