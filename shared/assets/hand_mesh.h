#pragma once

#include <span>

#include "shared/assets/mesh.h"
#include "shared/model/skeleton.h"

namespace limn::assets {

/// One smooth skin over a hand's bones, which follows any skeleton of any size.
class HandMesh {
 public:
  /// Built on first use.
  static const HandMesh& get();

  std::size_t vertex_count() const { return spread_.vertices.size(); }
  std::span<const std::uint32_t> indices(Side side) const {
    return side == Side::kLeft ? mirrored_indices_ : spread_.indices;
  }
  /// Writes `vertex_count` vertices, and reads none back.
  void pose(Side side, const model::Skeleton& skeleton, Rgba colour, std::span<Vertex> out) const;

 private:
  struct Influence {
    int joint = 0;
    float weight = 0;
  };

  HandMesh();

  model::Skeleton joints_ = model::spread_skeleton();
  Mesh spread_;
  std::vector<std::uint32_t> mirrored_indices_;
  /// For each vertex.
  std::vector<std::array<Influence, 3>> influences_;
};

}  // namespace limn::assets
