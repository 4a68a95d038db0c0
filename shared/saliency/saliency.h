#pragma once

#include "shared/assets/image.h"

/// Where a picture draws the eye, by the model of Itti, Koch and Niebur (1998).
namespace limn::saliency {

using Map = assets::Grid<float>;

/// Of the picture's size, with 1 at its peak. A picture with no contrast gives 0 everywhere.
Map saliency_map(const assets::Image& picture);

/// The fraction of all saliency that lies on one layer's pixels.
double share_on_layer(const Map& map, const assets::Grid<std::uint8_t>& layers, int layer);

assets::Grid<std::uint8_t> to_grey(const Map& map);

}  // namespace limn::saliency
