#include "shared/assets/view.h"

#include <zlib.h>

#include "shared/base/error.h"
#include "shared/model/convert.h"

namespace limn::assets {
namespace {

constexpr int kJpegQuality = 85;
constexpr std::uint32_t kLongestSide = 4096;

/// The top 12 bits of depth and the tag, as the difference from the pixel before. All low bytes
/// come before all high ones, which are mostly 0 or 255.
std::string packed(const Grid<std::uint32_t>& surfaces) {
  const std::size_t count = surfaces.pixels.size();
  std::vector<Bytef> planes(2 * count);
  std::uint32_t last = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::uint32_t value = (surfaces.pixels[i] >> 16 & 0xFFF0) | (surfaces.pixels[i] & 15);
    const std::uint32_t change = value - std::exchange(last, value);
    planes[i] = static_cast<Bytef>(change);
    planes[count + i] = static_cast<Bytef>(change >> 8);
  }
  uLongf size = compressBound(planes.size());
  std::string bytes(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(bytes.data()), &size, planes.data(), planes.size(),
                Z_BEST_SPEED) != Z_OK)
    fail("memory ran out");
  bytes.resize(size);
  return bytes;
}

Grid<std::uint32_t> unpacked(const v1::ViewDepth& depth) {
  if (depth.width() > kLongestSide || depth.height() > kLongestSide)
    fail("the view's depth is larger than the limit of {} pixels a side", kLongestSide);
  Grid<std::uint32_t> surfaces({static_cast<int>(depth.width()), static_cast<int>(depth.height())});
  const std::size_t count = surfaces.pixels.size();
  std::vector<Bytef> planes(2 * count);
  uLongf size = planes.size();
  if (uncompress(planes.data(), &size, reinterpret_cast<const Bytef*>(depth.surfaces().data()),
                 depth.surfaces().size()) != Z_OK ||
      size != planes.size())
    fail("the view's depth is damaged");
  std::uint32_t value = 0;
  for (std::size_t i = 0; i < count; ++i) {
    value = (value + (planes[i] | planes[count + i] << 8)) & 0xFFFF;
    surfaces.pixels[i] = value == 0xFFFF ? ~0U : ((value & 0xFFF0) | 8) << 16 | (value & 15);
  }
  return surfaces;
}

}  // namespace

v1::ViewPicture encode_view(const View& view, bool with_depth) {
  v1::ViewPicture picture;
  picture.set_frame(view.frame);
  picture.set_jpeg(encode_jpeg(view.colour, kJpegQuality));
  if (!with_depth) return picture;
  v1::ViewDepth& depth = *picture.mutable_depth();
  model::assign(*depth.mutable_eye(), view.eye.pose);
  depth.set_left(view.eye.fov.left);
  depth.set_right(view.eye.fov.right);
  depth.set_up(view.eye.fov.up);
  depth.set_down(view.eye.fov.down);
  depth.set_width(view.surfaces.size.width);
  depth.set_height(view.surfaces.size.height);
  depth.set_surfaces(packed(view.surfaces));
  return picture;
}

View decode_view(const v1::ViewPicture& picture) {
  View view{picture.frame(), decode_image(picture.jpeg())};
  if (!picture.has_depth()) return view;
  const v1::ViewDepth& depth = picture.depth();
  view.surfaces = unpacked(depth);
  view.eye = {model::to_pose(depth.eye()), {depth.left(), depth.right(), depth.up(), depth.down()}};
  return view;
}

}  // namespace limn::assets
