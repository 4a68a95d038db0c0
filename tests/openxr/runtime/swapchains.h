#pragma once

#include "tests/openxr/runtime/objects.h"

namespace limn::test::xr {

struct Texels {
  VkFormat format;
  std::vector<std::uint8_t> bytes;
};

/// Reads a rectangle of the image that its swapchain released last.
Texels read_released(const XrSwapchainSubImage& part);

}  // namespace limn::test::xr
