#pragma once

#include <optional>

#include "shared/gpu/resources.h"
#include "shared/render/stills/patch.h"

namespace limn::render {

/// From a surface word (shaders/filters/interface.h).
Surface surface_of(std::uint32_t word);

/// A finished picture that stays on the device. Making one and reading one both wait for the
/// device.
class Still {
 public:
  static constexpr VkFormat kFormat = VK_FORMAT_R8G8B8A8_UNORM;

  /// Copies a view of an image that is ready to be copied. `surfaces` is from `surface_buffer`.
  Still(const gpu::Device& device, const gpu::ImageRef& source, int view = 0,
        std::optional<gpu::Buffer> surfaces = {});
  Still(const gpu::Device& device, Extent size, std::span<const assets::Rgba> pixels);

  /// For `Outputs::surfaces`, in the device's own memory.
  static gpu::Buffer surface_buffer(const gpu::Device& device, Extent size, int views);

  /// It is ready to be sampled.
  gpu::ImageRef colour() const { return colour_.ref(); }
  Extent size() const { return colour().spec.size; }

  assets::Image read_colour() const;
  /// As much of `part` as is in the picture; nothing if it was made without its surfaces.
  Patch read_surfaces(gpu::Rect part) const;

 private:
  Still(const gpu::Device& device, Extent size);

  const gpu::Device* device_;
  gpu::Image colour_;
  std::optional<gpu::Buffer> surfaces_;
};

}  // namespace limn::render
