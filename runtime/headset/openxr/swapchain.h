#pragma once

#include "runtime/headset/openxr/xr.h"
#include "shared/gpu/resources.h"

namespace limn::runtime::xr {

/// The headset's images, each with a layer for each eye.
class Swapchain {
 public:
  Swapchain(XrSession session, const gpu::Device& device, Extent eye);

  const gpu::ImageSpec& spec() const { return spec_; }
  XrSwapchainSubImage eye(std::uint32_t index, Extent drawn) const;

  gpu::ImageRef acquire();
  void release();

 private:
  gpu::ImageSpec spec_;
  Owned<XrSwapchain> swapchain_;
  std::vector<XrSwapchainImageVulkan2KHR> images_;
  std::vector<gpu::Owned<VkImageView>> views_;
};

}  // namespace limn::runtime::xr
