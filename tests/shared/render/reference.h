#pragma once

#include "tests/shared/render/rig.h"

/// The filters as their formulas give them, in double precision and with no regard for speed. Sizes
/// are in pixels. Gaussians are cut off at two standard deviations.
namespace limn::test::reference {

using Picture = assets::Grid<glm::dvec3>;
using Values = assets::Grid<double>;
/// Unit vectors across edges.
using Flow = assets::Grid<glm::dvec2>;

template <typename Function>
auto tabulate(Extent size, const Function& value_at) {
  assets::Grid<decltype(value_at(0, 0))> grid(size);
  for_each_pixel(size, [&](int x, int y) { grid.at(x, y) = value_at(x, y); });
  return grid;
}

Picture to_picture(const assets::Image& image);
/// CIELAB, with L from 0 to 100.
glm::dvec3 to_lab(glm::dvec3 colour);
glm::dvec3 from_lab(glm::dvec3 lab);

Flow flow_field(const Picture& picture, double sigma);
/// On CIELAB: across the flow, and then along it.
Picture bilateral(Picture lab, const Flow& flow, double sigma, double threshold);
double in_shades(double lightness, int shades, double softness);
/// The opacity of the flow-based difference of Gaussians' lines.
Values flow_lines(const Picture& lab, const Flow& flow, double sigma, double tau,
                  double sigma_along);

/// The window is 2 * radius + 1 pixels wide.
Picture kuwahara(const Picture& picture, int radius);
/// The opacity of the isotropic difference of Gaussians' lines.
Values redmond_lines(const Picture& picture, double sigma);

}  // namespace limn::test::reference
