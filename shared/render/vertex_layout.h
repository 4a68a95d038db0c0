#pragma once

#include "shared/gpu/pipeline.h"

namespace limn::render {

/// An assets::Vertex.
const gpu::VertexLayout& mesh_layout();
/// The same, and an Instance.
const gpu::VertexLayout& instanced_layout();

}  // namespace limn::render
