#pragma once

#include <optional>
#include <span>

#include "limn/v1/scan.pb.h"
#include "shared/base/space.h"

/// Guesses at how a scan lies, each from an even sample of its points that is not empty.
namespace limn::scan {

using Sample = std::span<const glm::vec3>;

/// Around all but the outermost few points.
Box bulk_of(Sample sample);

/// Whether it is what a depth camera at `origin` saw, looking along +Z. Such a scan has -Y up.
bool is_camera_frame(Sample sample, glm::vec3 origin);

v1::Scan::Up guess_up(Sample sample);

/// Metres, centimetres or millimetres: whichever gives it the height of a home. +Y must be up.
float guess_metres_per_unit(Sample upright);

/// The height of the lowest floor, if one was scanned. From here on, points are in the home's
/// space.
std::optional<float> find_floor_m(Sample home);

}  // namespace limn::scan
