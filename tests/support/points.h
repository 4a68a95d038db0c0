#pragma once

#include "shared/scan/octree_builder.h"

namespace limn::test {

/// Colours run to 255. Without `has_colour` they are ignored.
inline scan::PointSource source_of(const std::vector<scan::FilePoint>& points,
                                   bool has_colour = true) {
  return [&points, has_colour](const scan::OnPoints& receive, const OnProgress& progress) {
    scan::FileFacts facts{
        .points = points.size(), .min = points.front().position, .max = points.front().position};
    for (const scan::FilePoint& point : points) {
      facts.min = glm::min(facts.min, point.position);
      facts.max = glm::max(facts.max, point.position);
    }
    if (has_colour) facts.colour_range = 255;
    receive(points);
    progress(1);
    return facts;
  };
}

}  // namespace limn::test
