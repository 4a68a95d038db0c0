#include <algorithm>
#include <cstring>
#include <span>

#include "shared/assets/importing.h"
#include "shared/assets/interchange/formats.h"
#include "shared/assets/interchange/parser.h"
#include "shared/assets/interchange/scene.h"
#include "shared/assets/interchange/statements.h"
#include "shared/base/text.h"

namespace limn::assets::interchange {
namespace {

constexpr std::size_t kHeaderBytes = 84;
constexpr std::size_t kTriangleBytes = 50;

/// What a binary file's header claims.
std::size_t triangle_count(std::string_view bytes) {
  std::uint32_t count = 0;
  std::memcpy(&count, &bytes[kHeaderBytes - sizeof count], sizeof count);
  return count;
}

/// Binary files may begin with "solid" too, so they are known by their length or their zero bytes.
bool is_text(std::string_view bytes) {
  const bool fits_header = bytes.size() >= kHeaderBytes &&
                           bytes.size() == kHeaderBytes + triangle_count(bytes) * kTriangleBytes;
  return !fits_header && decode_text(bytes.substr(0, 1024)).find('\0') == std::string::npos;
}

/// Assimp refuses padding after the last triangle.
std::string plain_binary(std::string_view bytes) {
  if (bytes.size() < kHeaderBytes) fail("it is cut off within its header");
  const std::size_t count = triangle_count(bytes);
  if (count == 0) fail("it holds no triangles to draw");
  const std::size_t present = (bytes.size() - kHeaderBytes) / kTriangleBytes;
  if (present < count) fail("it is damaged or cut off: it has {} of {} triangles", present, count);
  check_triangle_count(count);
  return std::string(bytes.substr(0, kHeaderBytes + count * kTriangleBytes));
}

/// Assimp refuses capitals and accented names, and accepts a file that is cut off.
std::string plain_text(std::string_view bytes, const OnProgress& progress) {
  std::string text = "solid model\n";
  std::size_t corners = 0;
  bool is_ended = false;
  for_each_statement(bytes, progress, [&](const Statement& statement) {
    if (statement.keyword == "vertex") {
      if (corners++ % 3 == 0) text += "facet normal 0 0 0\n";
      check_triangle_count(corners / 3);
      const std::vector<float> position = statement.numbers(3);
      text += fmt::format("vertex {} {} {}\n", position[0], position[1], position[2]);
      is_ended = false;
    }
    if (statement.keyword == "endloop" && corners % 3 != 0) fail("a facet needs three corners");
    if (statement.keyword == "endsolid" || statement.keyword == "end") is_ended = true;
  });
  if (corners == 0) fail("it holds no triangles to draw");
  if (!is_ended) fail("it is cut off before \"endsolid\"");
  return text + "endsolid\n";
}

}  // namespace

Imported read_stl(std::string_view bytes, const Path& file, const OnProgress& progress) {
  const std::unique_ptr<aiScene> scene = parse_bytes(
      "model.stl",
      is_text(bytes) ? plain_text(bytes, part_of(progress, 0, 0.3)) : plain_binary(bytes),
      part_of(progress, 0.3, 0.5));
  // The normals in STL files are so often wrong that they are all made again.
  for (aiMesh* mesh : std::span(scene->mMeshes, scene->mNumMeshes)) {
    if (mesh->HasNormals()) std::fill_n(mesh->mNormals, mesh->mNumVertices, aiVector3D());
  }

  Imported imported{.z_up = true};
  add_scene(imported, *scene, file.parent_path(), part_of(progress, 0.5, 1));
  return imported;
}

}  // namespace limn::assets::interchange
