#pragma once

#include <map>
#include <optional>

#include <glm/mat3x2.hpp>

#include "shared/assets/gltf/document.h"
#include "shared/assets/import.h"

namespace limn::assets::gltf {

/// Where a material's textures lie on a mesh.
struct Mapping {
  std::size_t coordinate_set = 0;
  glm::mat3x2 transform{1};

  bool operator==(const Mapping&) const = default;
};

/// A material, and the parts of it that are folded into vertices.
struct Surface {
  v1::Material material;
  glm::vec4 linear_colour{1};
  std::optional<Mapping> mapping;
};

/// Reads materials, and adds to the import each image that they use, or a warning about it.
class MaterialReader {
 public:
  MaterialReader(Document& document, Imported& imported)
      : document_(document), imported_(imported) {}

  Surface read(const Json& primitive);

 private:
  std::optional<std::uint32_t> texture(const Json& use, Surface& surface);
  std::optional<std::uint32_t> image(const Json& source);

  Document& document_;
  Imported& imported_;
  std::map<const Json*, std::optional<std::uint32_t>> images_;
};

}  // namespace limn::assets::gltf
