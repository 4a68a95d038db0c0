#pragma once

#include <vector>

#include "shared/gpu/frame_graph.h"

namespace limn::gpu {

/// A frame graph's images on a device, in one block of memory, and the barriers between their uses.
class GraphImages {
 public:
  GraphImages(const Device& device, const FrameGraph& graph);

  ImageRef operator[](ImageId image) const { return images_[number(image)].ref(); }
  std::size_t bytes() const { return bytes_; }

  /// Declares every image's contents unwanted.
  void begin_frame();
  /// Records the barrier, if any, that must come before this use.
  void prepare(VkCommandBuffer commands, ImageId image, Use use);

 private:
  std::size_t bytes_ = 0;
  Owned<VkDeviceMemory> memory_;
  std::vector<Image> images_;
  std::vector<Use> uses_;
};

}  // namespace limn::gpu
