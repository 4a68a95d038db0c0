#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "shared/gpu/resources.h"

namespace limn::gpu {

enum class ImageId : std::uint16_t {};

/// Passes in the order in which they run, and the images that each reads and writes. It is
/// declared once; which passes a frame needs, and which images can share memory, follow from that.
/// It makes no call to a device.
class FrameGraph {
 public:
  struct Pass {
    std::string name;
    std::vector<ImageId> reads;
    std::vector<ImageId> writes;
    /// Runs when a frame asks for it. Any other pass runs only to feed one that does.
    bool on_request = false;
  };

  struct MemoryPlan {
    std::vector<std::size_t> offsets;
    std::size_t size = 0;
  };

  ImageId add_image(const ImageSpec& spec);
  void add_pass(Pass pass);
  /// Keeps an image's contents after the last pass.
  void keep(ImageId image) { kept_.push_back(image); }

  const std::vector<ImageSpec>& images() const { return images_; }
  const std::vector<Pass>& passes() const { return passes_; }

  /// `regions` comes with where each pass that is on request is wanted, and leaves with where
  /// every pass must run. A pass whose region is empty is left out.
  void schedule(std::span<Rect> regions) const;

  /// Places images in one block, such that no two that are in use at once overlap.
  MemoryPlan plan_memory(std::span<const VkMemoryRequirements> needs) const;

 private:
  struct Lifetime {
    std::size_t first_pass;
    std::size_t last_pass;
  };

  std::vector<ImageSpec> images_;
  std::vector<Lifetime> lifetimes_;
  std::vector<ImageId> kept_;
  std::vector<Pass> passes_;
  /// For each pass, the earlier ones that write what it reads.
  std::vector<std::vector<std::size_t>> feeders_;
};

}  // namespace limn::gpu
