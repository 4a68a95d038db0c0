#pragma once

#include "limn/v1/station.pb.h"
#include "shared/assets/image.h"
#include "shared/base/space.h"

namespace limn::assets {

/// What a patient saw in one frame, as the therapist is sent it.
struct View {
  std::uint64_t frame = 0;
  Image colour;
  /// Surface words (shaders/interface.h) at any resolution, or none. They are sent without their
  /// objects, and with depth to 0.2 %.
  Grid<std::uint32_t> surfaces;
  Eye eye;
};

v1::ViewPicture encode_view(const View& view, bool with_depth);
/// Checks every size, since it has come over the network.
View decode_view(const v1::ViewPicture& picture);

}  // namespace limn::assets
