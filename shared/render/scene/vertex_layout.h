#pragma once

#include "shared/gpu/pipeline.h"

namespace limn::render {

/// An assets::Vertex.
const gpu::VertexLayout& mesh_layout();
/// The same, and an Instance.
const gpu::VertexLayout& instanced_layout();

constexpr std::uint32_t kSecondUvBinding = 2;
/// The same, and second texture coordinates: from a buffer of their own, or else the first again.
const gpu::VertexLayout& surface_layout(bool has_second_uvs);

}  // namespace limn::render
