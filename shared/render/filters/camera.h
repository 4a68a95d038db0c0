#pragma once

#include "shaders/filters/interface.h"
#include "shared/base/space.h"
#include "shared/gpu/resources.h"

namespace limn::render {

/// `head` is the pose that head-fixed effects are measured from.
shader::View view_of(const Eye& eye, const Pose& head);

/// Takes a point to its pixel times its depth, its depth, and 1.
glm::dmat4 pixel_from_world(const Eye& eye, Extent size);

/// Of a surface word, along the view's axis.
float depth_m_of(std::uint32_t surface);

/// At the point straight ahead of the eye. Toward the sides, a degree spans more pixels.
float pixels_per_degree(const Fov& fov, Extent size);

/// A rectangle around all of a box that a view can see; empty if it sees none.
gpu::Rect screen_bounds(const Box& box, const shader::View& view, Extent size);

}  // namespace limn::render
