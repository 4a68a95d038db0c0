#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "limn/v1/model.pb.h"
#include "shared/assets/mesh.h"
#include "shared/base/files.h"

namespace limn::assets {

constexpr std::size_t kMaxModelBytes = 512 * kMebibyte;
constexpr std::size_t kMaxTriangles = 4'000'000;

struct Part {
  Mesh mesh;
  v1::Material material;
};

struct Model {
  std::vector<Part> parts;
  std::vector<std::string> images;  ///< Still encoded.
  std::string credit;

  /// Joins the mesh to the part that has the same material, so that they are drawn at once.
  void add(const Mesh& mesh, const v1::Material& material);
  std::size_t triangle_count() const;
  Box bounds() const;
};

v1::Material matte(float roughness);

/// The same model always gives the same bytes, and so the same hash.
std::string encode_model(const Model& model);
/// Checks every index, since the bytes may have come over the network.
Model decode_model(std::string_view bytes);

}  // namespace limn::assets
